#pragma once

#include <optional>

#include "solver/anneal/exact_search.h"
#include "solver/anneal/field_search.h"
#include "solver/anneal/shortener.h"
#include "solver/anneal/slices.h"
#include "solver/anneal/starts.h"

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
  Contender TakeResult() { return std::exchange(best_, {}); }

  // The tour in the making, unless it is packed already.
  std::optional<Contender> Unpacked() const;
  std::string_view activity() const;

  void Transfer(StateArchive& archive);
  bool IsSound() const;

 private:
  enum class Stage : uint8_t { kOver, kShortening, kCooling, kReheating };

  void Shorten(Slice& slice, const Found& found);
  void GoOnShortening(Slice& slice, bool has_time, const Found& found);
  void Cool(Slice& slice, const Found& found);
  void Reheat(Slice& slice, const Found& found);
  void PackAndTell(Slice& slice, Contender& contender, const Found& found);
  void PackBothWays(Slice& slice, Contender& contender, const Found& found);

  const Terrain& terrain_;
  Random& random_;
  Shortener shortener_;
  FieldSearch field_search_;
  std::optional<ExactSearch> exact_search_;

  Stage stage_ = Stage::kOver;
  BudgetTime shortening_end_;
  BudgetTime cooling_start_;
  BudgetTime cooling_end_;
  BudgetTime end_;
  BudgetTime next_packing_;
  Cooling cooling_;
  City cursor_ = 0;
  Contender contender_;
  Contender best_;
};

}  // namespace thief
