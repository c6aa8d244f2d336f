#pragma once

#include <vector>

#include "solver/anneal/race/breeder.h"
#include "solver/anneal/race/schedule.h"
#include "solver/anneal/race/turn.h"

namespace thief {

// Runs races as planned. Each has a pool of its own, and its winner joins the veterans.
class Race {
 public:
  Race(const Terrain& terrain, Random& random)
      : terrain_(terrain),
        random_(random),
        veterans_(terrain),
        pool_(terrain),
        turn_(terrain, random),
        breeder_(terrain, random, pool_) {}

  // `favourite` is packed. Starts borrow from it until the race has a better tour. It counts as a veteran
  // where those take part.
  void Begin(const RacePlan& plan, Contender favourite, const Slice& slice);
  // Tells `found` of each tour that it packs.
  void Step(Slice& slice, const Found& found);
  // For when the objective changes.
  void ForgetVeterans() { veterans_.Clear(); }

  bool is_over() const { return !favourite_.packed; }
  // Such as "round 2, turn 3 of 9: cooling".
  std::string Activity() const;
  Part part() const;
  const Turn& turn() const { return turn_; }

  void Transfer(StateArchive& archive);
  bool IsSound() const;

 private:
  double progress() const { return plan_.ShareAfter(turns_begun_); }
  bool IsInDistrict() const { return plan_.kind == RacePlan::Kind::kDistrict; }
  bool MeetsVeterans() const;
  bool Breeds() const;
  void Advance(Slice& slice, const Found& found);
  void Next(Slice& slice, const Found& found);
  void SkipLostTurns(const Slice& slice);
  const Contender& DrawParent();
  void Repack(Slice& slice, const Found& found);
  void BeginTurn(Slice& slice, const Found& found);
  void EndTurn(Slice& slice);
  void Admit(Contender contender, Slice& slice, BudgetTime time);

  const Terrain& terrain_;
  Random& random_;
  Pool veterans_;
  RacePlan plan_;
  Contender favourite_;
  Pool pool_;
  int32_t turns_begun_ = 0;
  int32_t veterans_joined_ = 0;
  Turn turn_;
  Breeder breeder_;
};

}  // namespace thief
