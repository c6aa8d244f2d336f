#pragma once

#include <optional>

#include "solver/anneal/field/field_search.h"
#include "solver/anneal/lumpy/exact_search.h"
#include "solver/anneal/race/keeper.h"
#include "solver/anneal/race/timetable.h"
#include "solver/anneal/starts/recipes.h"
#include "solver/anneal/starts/shortener.h"

namespace thief {

// One contender's turn in a race. Its tour is shortened, then cooled, then reheated, as its recipe says.
class Turn {
 public:
  Turn(const Terrain& terrain, Random& random);

  // The result is never worse than `parent`, if that is packed.
  void Begin(Recipe recipe, Contender parent, BudgetTime start, BudgetTime end);
  // Tells `found` of each tour that it packs.
  void Step(Slice& slice, const Found& found);
  bool is_over() const { return stage_ == Stage::kOver; }
  Contender TakeResult() { return keeper_.TakeBest(); }

  // The tour in the making, unless it is packed already.
  std::optional<Contender> Unpacked() const;
  Part part() const { return part_; }  // that is at work

  void Transfer(StateArchive& archive);
  bool IsSound() const;

 private:
  enum class Stage : uint8_t { kOver, kShortening, kCooling, kReheating };

  template <class Work>
  void InField(Slice& slice, Part part, const Work& work);
  void Shorten(Slice& slice, const Found& found);
  void GoOnShortening(Slice& slice, bool has_time, const Found& found);
  void Cool(Slice& slice, const Found& found);
  void Carry(Slice& slice);
  void Reheat(Slice& slice, const Found& found);

  const Terrain& terrain_;
  Random& random_;
  Shortener shortener_;
  std::optional<FieldSearch> field_search_;
  std::optional<ExactSearch> exact_search_;

  Stage stage_ = Stage::kOver;
  Part part_ = Part::kShortening;
  Timetable times_;
  BudgetTime cooling_start_;  // which is when the kicks run out
  Cooling cooling_;
  District district_;
  bool whole_items_ = false;
  int32_t carries_ = 0;  // that are done
  City cursor_ = 0;
  Contender contender_;
  Keeper keeper_;
};

}  // namespace thief
