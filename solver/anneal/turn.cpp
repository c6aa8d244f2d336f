#include "solver/anneal/turn.h"

#include <algorithm>
#include <numeric>

#include "solver/tour/partition_crossover.h"

namespace thief {

Turn::Turn(const Terrain& terrain, Random& random)
    : terrain_(terrain), random_(random), shortener_(terrain, random), field_search_(terrain, random) {
  if (ExactShare(terrain) > 0) exact_search_.emplace(terrain, random);
}

void Turn::Begin(Recipe recipe, Contender parent, BudgetTime start, BudgetTime end) {
  cooling_start_ = start;
  cooling_end_ = end - recipe.reheat_share * (end - start);
  shortening_end_ = start + recipe.shortening_share * (cooling_end_ - start);
  end_ = end;
  cooling_ = recipe.cooling;
  contender_ = {.tour = recipe.layers.tour, .dial = parent.dial};
  best_ = parent.packed ? std::move(parent) : Contender{};
  stage_ = recipe.shortening_share > 0 ? Stage::kShortening : Stage::kCooling;
  if (stage_ == Stage::kShortening) shortener_.Begin(std::move(recipe.layers), recipe.kicks_per_city);
}

void Turn::Step(Slice& slice, const Found& found) {
  if (stage_ == Stage::kShortening) {
    Shorten(slice, found);
  } else if (stage_ == Stage::kCooling) {
    Cool(slice, found);
  } else {
    Reheat(slice, found);
  }
}

void Turn::Shorten(Slice& slice, const Found& found) {
  const Ticks allowance = std::min(slice.Allowance(shortening_end_), 5 * kSliceTicks);
  slice.Add(shortener_.Step(allowance, /*hurry=*/allowance <= 0));
  if (!shortener_.done()) return;
  // A new start has no packed tour yet, so one that is there is the parent being shortened.
  if (best_.packed) return GoOnShortening(slice, allowance > 0, found);
  contender_ = {.tour = shortener_.tour(), .dial = contender_.dial};
  if (shortener_.is_layered()) {
    PackAndTell(slice, contender_, found);
  } else {
    PackBothWays(slice, contender_, found);
  }
  cooling_start_ = slice.now();
  stage_ = Stage::kCooling;
}

// For a turn that shortens its parent, after each round of kicks. When a whole round gains nothing, a new run
// begins. It gets other places right, and the crossover hands those to the best tour.
void Turn::GoOnShortening(Slice& slice, bool has_time, const Found& found) {
  const Tour run = shortener_.tour();
  Ticks work = 0;
  Contender child{
      .tour = PartitionCrossover(terrain_.points(), terrain_.instance().rounding, best_.tour, run, work),
      .dial = best_.dial};
  slice.Add(work);
  if (child.tour != best_.tour) PackBothWays(slice, child, found);
  if (!has_time) {
    contender_ = best_;
    stage_ = slice.HasReached(end_) ? Stage::kOver : Stage::kReheating;
    return;
  }
  const auto length = [&](const Tour& tour) {
    slice.Add(10 * std::ssize(tour));
    const std::vector<double> legs = LegLengths<double>(terrain_, tour);
    return std::accumulate(legs.begin(), legs.end(), 0.0);
  };
  contender_.tour = length(run) < length(contender_.tour) ? run : terrain_.greedy_tour();
  shortener_.Begin({contender_.tour}, kLoneKicksPerCity);
}

void Turn::Cool(Slice& slice, const Found& found) {
  const Ticks allowance = slice.Allowance(cooling_end_);
  const BudgetTime start = std::min(cooling_start_, slice.now());
  const BudgetTime length = std::min(cooling_end_, slice.deadline()) - start;
  if (allowance > 0 && cooling_end_ > cooling_start_) {
    const double quench =
        std::min(slice.meter().ToBudget(kQuenchSweeps * SweepTicks(terrain_)) / length, 0.3);
    const auto progress = [&](BudgetTime at) { return (at - start) / length / (1 - quench); };
    const BudgetTime later = slice.now() + slice.meter().ToBudget(allowance);
    slice.Add(
        field_search_.Cool(cooling_, progress(slice.now()), progress(later), allowance, cursor_, contender_));
    if (!slice.HasReached(cooling_end_)) return;
  }
  if (best_.tour == contender_.tour) contender_ = best_;
  if (!contender_.packed) PackAndTell(slice, contender_, found);
  stage_ = slice.HasReached(end_) ? Stage::kOver : Stage::kReheating;
}

void Turn::Reheat(Slice& slice, const Found& found) {
  const Ticks allowance = slice.Allowance(end_);
  if (exact_search_ && random_.Uniform() < ExactShare(terrain_)) {
    if (!contender_.packed) PackAndTell(slice, contender_, found);
    slice.Add(exact_search_->Reheat(allowance, slice.limit(), contender_, found));
    if (contender_.objective > best_.objective) best_ = contender_;
  } else if (allowance > 0) {
    const Ticks in_all = slice.meter().ToWork(end_ - cooling_end_);
    slice.Add(field_search_.Reheat(in_all, allowance, slice.limit(), contender_));
  }
  const bool over = slice.HasReached(end_);
  if (!contender_.packed && (over || slice.now() >= next_packing_)) PackAndTell(slice, contender_, found);
  // The parent has had its reheats, so a cooled tour gets some of its own before the two are compared.
  const bool on_trial = slice.now() < cooling_end_ + kTrialShare * (end_ - cooling_end_);
  if (contender_.packed && !on_trial && contender_.objective < best_.objective) contender_ = best_;
  if (over) stage_ = Stage::kOver;
}

void Turn::PackAndTell(Slice& slice, Contender& contender, const Found& found) {
  slice.Add(Pack(terrain_, kStates, contender));
  found(contender);
  if (!best_.packed || contender.objective > best_.objective) best_ = contender;
  next_packing_ = slice.now() + std::max(slice.now() / 100, slice.meter().ToBudget(30 * PackTicks(terrain_)));
}

// A short tour has no direction. This leaves the better one.
void Turn::PackBothWays(Slice& slice, Contender& contender, const Found& found) {
  PackAndTell(slice, contender, found);
  Contender backward{.tour = Reversed(contender.tour), .dial = contender.dial};
  PackAndTell(slice, backward, found);
  if (backward.objective > contender.objective) contender = std::move(backward);
}

std::optional<Contender> Turn::Unpacked() const {
  if (is_over() || contender_.packed) return std::nullopt;
  return Contender{.tour = stage_ == Stage::kShortening ? shortener_.tour() : contender_.tour,
                   .dial = contender_.dial};
}

std::string_view Turn::activity() const {
  return stage_ == Stage::kShortening ? "Lin-Kernighan" : stage_ == Stage::kCooling ? "cooling" : "reheat";
}

void Turn::Transfer(StateArchive& archive) {
  archive(stage_, next_packing_, cursor_);
  if (!is_over())
    archive(shortening_end_, cooling_start_, cooling_end_, end_, cooling_, shortener_, contender_, best_);
  archive.Require(IsSound(), "the turn of the race is invalid");
}

bool Turn::IsSound() const {
  if (stage_ > Stage::kReheating || cursor_ < 0 || cursor_ >= terrain_.city_count()) return false;
  if (is_over()) return true;
  return std::max({shortening_end_, cooling_start_, cooling_end_, end_}) <= kLatest &&
         shortener_.done() == (stage_ != Stage::kShortening) && IsValid(terrain_, contender_) &&
         (best_.packed ? IsValid(terrain_, best_) : best_.tour.empty() && stage_ != Stage::kReheating);
}

}  // namespace thief
