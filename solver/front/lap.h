#pragma once

#include <optional>

#include "solver/run/algorithm.h"

namespace thief {

// One lap of the front search: passes along the front, from its fast end, with ever more and shorter jobs.
class Lap {
 public:
  enum class Pass : uint8_t {
    kShortTour,  // a race at a ratio at which nothing pays
    kRaces,      // with new starts
    kDeepening,  // the best tour at the ratio is cooled again
    kPolish,     // it is only reheated
    kGaps,
    kOver
  };
  struct Job {
    Pass pass = Pass::kOver;
    double way = 0;  // along the front, from 0 to 1
    BudgetTime end;
  };

  // Plans a lap from `now` of a run that ends at `end`. Laps grow and repeat as races do.
  void Begin(int32_t cities, BudgetTime now, BudgetTime end, bool has_gaps, int32_t solutions);
  // None when the lap is over. `chance` is in [0, 1).
  std::optional<Job> NextJob(double chance);

  void Transfer(StateArchive& archive);

 private:
  double Share(Pass pass) const;
  int32_t JobsIn(Pass pass) const;

  BudgetTime effort_;  // the longest lap so far
  BudgetTime start_;
  BudgetTime length_;
  Pass first_pass_ = Pass::kOver;
  bool has_gaps_ = false;
  int32_t solutions_ = 1;
  Pass pass_ = Pass::kOver;
  int32_t jobs_done_ = 0;  // in that pass
};

}  // namespace thief
