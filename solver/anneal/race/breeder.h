#pragma once

#include <optional>

#include "solver/anneal/breeding/crossover.h"
#include "solver/anneal/breeding/pool.h"
#include "solver/anneal/race/slices.h"

namespace thief {

// What follows a turn. Its tour takes what it can from the pool and from earlier turns, which makes a rough
// tour with a good order comparable with polished ones. Then the best of the pool take what they can from it.
class Breeder {
 public:
  Breeder(const Terrain& terrain, Random& random, Pool& pool)
      : terrain_(terrain), random_(random), pool_(pool) {}

  // The newcomer is packed. It has joined the pool when the breeding is over, which is by `end` at the
  // latest. At most `takers` members take from it.
  void Begin(Contender newcomer, int32_t takers, BudgetTime end);
  void Step(Slice& slice, const Found& found);
  bool is_over() const { return !newcomer_.packed; }

  // Keeps a tour as a father alone.
  void Remember(const Tour& tour);
  void Forget() { fathers_.clear(); }

  void Transfer(StateArchive& archive);

 private:
  const Contender& Taker() const { return rank_ < 0 ? newcomer_ : pool_[rank_]; }
  const Tour& NextFather();
  void EndTaker(Slice& slice, const Found& found);

  const Terrain& terrain_;
  Random& random_;
  Pool& pool_;
  std::optional<Crossover> crossover_;
  std::vector<Tour> fathers_;  // as their turns left them, the latest last

  Contender newcomer_;
  int32_t takers_ = 0;
  BudgetTime end_;
  int32_t rank_ = -1;  // of the member that is taking, once the newcomer has
  Contender child_;    // what the taker has become, if it has changed
  int32_t failures_ = 0;
};

}  // namespace thief
