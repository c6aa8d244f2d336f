#include "solver/anneal/race/turn.h"

#include <algorithm>
#include <numeric>

#include "solver/anneal/field/carry.h"
#include "solver/tour/partition_crossover.h"

namespace thief {
namespace {

constexpr Ticks kQuenchSweeps = 3;

// What a start is measured against. It is only shown, and so not charged.
double GreedyObjective(const Terrain& terrain, Dial guess) {
  ThresholdPacking packing(terrain.instance(), terrain.loot());
  packing.Solve(terrain.greedy_tour(), terrain.Lengths(terrain.greedy_tour()), guess, 0.01);
  return packing.objective();
}

}  // namespace

Turn::Turn(const Terrain& terrain, Random& random)
    : terrain_(terrain), random_(random), shortener_(terrain, random), keeper_(terrain) {
  if (ExactShare(terrain) > 0) exact_search_.emplace(terrain, random);
}

void Turn::Begin(Recipe recipe, Contender parent, BudgetTime start, BudgetTime end) {
  cooling_start_ = start;
  times_ = Timetable(recipe, start, end);
  cooling_ = recipe.cooling;
  district_ = recipe.district;
  whole_items_ = recipe.whole_items;
  carries_ = terrain_.parameters().carrying ? 0 : cooling_.carries;
  contender_ = {.tour = recipe.layers.tour, .dial = parent.dial};
  keeper_.Begin(std::move(parent));
  stage_ = recipe.shortening_share > 0 ? Stage::kShortening : Stage::kCooling;
  if (stage_ == Stage::kShortening) shortener_.Begin(std::move(recipe.layers), recipe.kicks_per_city);
}

// The search holds nothing from one slice to the next. Where it is large, it makes room for packing and
// saving.
template <class Work>
void Turn::InField(Slice& slice, Part part, const Work& work) {
  if (!field_search_) field_search_.emplace(terrain_, random_);
  part_ = part;
  slice.Add(part, field_search_->Confine(district_));
  slice.Add(part, work(*field_search_));
  if (terrain_.city_count() > kManyCities) field_search_.reset();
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
  const Ticks allowance = std::min(slice.Allowance(times_.shortening_end), 5 * kSliceTicks);
  part_ = shortener_.is_layered() ? Part::kLayers : Part::kShortening;
  slice.Add(part_, shortener_.Step(allowance, /*hurry=*/allowance <= 0));
  if (!shortener_.done()) return;
  // A new start has no packed tour yet, so one that is there is the parent being shortened.
  if (keeper_.best().packed) return GoOnShortening(slice, allowance > 0, found);
  contender_ = {.tour = shortener_.TakeTour(), .dial = contender_.dial};
  if (shortener_.is_layered()) {
    keeper_.Pack(slice, contender_, found);
  } else {
    keeper_.PackBothWays(slice, contender_, found);
  }
  slice.stats()[part_].gain += contender_.objective - GreedyObjective(terrain_, contender_.dial);
  cooling_start_ = slice.now();
  stage_ = Stage::kCooling;
}

// For a turn that shortens its parent, after each round of kicks. When a whole round gains nothing, a new run
// begins. It gets other places right, and the crossover hands those to the best tour.
void Turn::GoOnShortening(Slice& slice, bool has_time, const Found& found) {
  const Tour run = shortener_.tour();
  Ticks work = 0;
  Contender child{.tour = PartitionCrossover(terrain_.points(), terrain_.instance().rounding,
                                             keeper_.best().tour, run, work),
                  .dial = keeper_.best().dial};
  slice.Add(part_, work);
  const double before = keeper_.best().objective;
  if (child.tour != keeper_.best().tour) keeper_.PackBothWays(slice, child, found);
  slice.stats()[part_].gain += keeper_.best().objective - before;
  if (!has_time) {
    contender_ = keeper_.best();
    stage_ = slice.HasReached(times_.end) ? Stage::kOver : Stage::kReheating;
    return;
  }
  const auto length = [&](const Tour& tour) {
    slice.Add(part_, 10 * std::ssize(tour));
    const std::vector<double> legs = LegLengths<double>(terrain_, tour);
    return std::accumulate(legs.begin(), legs.end(), 0.0);
  };
  contender_.tour = length(run) < length(contender_.tour) ? run : terrain_.greedy_tour();
  shortener_.Begin({contender_.tour}, kLoneKicksPerCity);
}

void Turn::Cool(Slice& slice, const Found& found) {
  const BudgetTime start = std::min(cooling_start_, slice.now());
  const BudgetTime length = std::min(times_.cooling_end, slice.deadline()) - start;
  if (slice.Allowance(times_.cooling_end) > 0 && times_.cooling_end > cooling_start_) {
    const Ticks sweep = kSweepTicksPerCity * district_.CountOf(terrain_.city_count());
    const double quench = std::min(slice.meter().ToBudget(kQuenchSweeps * sweep) / length, 0.3);
    const BudgetTime pause = carries_ < cooling_.carries
                                 ? start + cooling_.ProgressAtCarry(carries_) * (1 - quench) * length
                                 : times_.cooling_end;
    const Ticks allowance = slice.Allowance(pause);
    if (allowance <= 0) return Carry(slice);
    const auto progress = [&](BudgetTime at) { return (at - start) / length / (1 - quench); };
    const BudgetTime later = slice.now() + slice.meter().ToBudget(allowance);
    InField(slice, Part::kCooling, [&](FieldSearch& search) {
      return search.Cool(cooling_, progress(slice.now()), progress(later), allowance, cursor_, contender_,
                         slice.stats());
    });
    if (!slice.HasReached(times_.cooling_end)) return;
  }
  if (keeper_.best().tour == contender_.tour) contender_ = keeper_.best();
  if (!contender_.packed) keeper_.Pack(slice, contender_, found);
  stage_ = slice.HasReached(times_.end) ? Stage::kOver : Stage::kReheating;
}

void Turn::Carry(Slice& slice) {
  ++carries_;
  part_ = Part::kCarrying;
  contender_ = {.tour = std::move(contender_.tour), .dial = contender_.dial};
  slice.Add(part_, CarryLoops(terrain_, random_, contender_, slice.stats()[part_].gain));
}

void Turn::Reheat(Slice& slice, const Found& found) {
  const Ticks allowance = slice.Allowance(times_.end);
  if (exact_search_ && whole_items_ && random_.Uniform() < ExactShare(terrain_)) {
    if (!contender_.packed) keeper_.Pack(slice, contender_, found);
    const double before = contender_.objective;
    part_ = Part::kWholeItems;
    slice.Add(part_, exact_search_->Reheat(allowance, slice.limit(), contender_, found));
    slice.stats()[part_].gain += contender_.objective - before;
    keeper_.Consider(contender_);
  } else if (allowance > 0) {
    const Ticks in_all = slice.meter().ToWork(times_.reheating());
    InField(slice, Part::kReheats, [&](FieldSearch& search) {
      return search.Reheat(in_all, allowance, slice.limit(), contender_, slice.stats());
    });
  }
  const bool over = slice.HasReached(times_.end);
  if (!contender_.packed && (over || keeper_.IsPackingDue(slice))) keeper_.Pack(slice, contender_, found);
  const bool on_trial = slice.now() < times_.trial_end();
  if (contender_.packed && !on_trial && contender_.objective < keeper_.best().objective)
    contender_ = keeper_.best();
  if (over) stage_ = Stage::kOver;
}

std::optional<Contender> Turn::Unpacked() const {
  if (is_over() || contender_.packed) return std::nullopt;
  return Contender{.tour = stage_ == Stage::kShortening ? shortener_.tour() : contender_.tour,
                   .dial = contender_.dial};
}

void Turn::Transfer(StateArchive& archive) {
  archive(stage_, part_, cursor_, keeper_);
  if (!is_over())
    archive(times_, cooling_start_, cooling_, district_, whole_items_, carries_, shortener_, contender_);
  archive.Require(IsSound(), "the turn of the race is invalid");
}

bool Turn::IsSound() const {
  if (stage_ > Stage::kReheating || part_ > Part::kPacking || cursor_ < 0 || cursor_ >= terrain_.city_count())
    return false;
  return is_over() || (cooling_start_ <= kLatest && carries_ >= 0 && district_.FitsIn(terrain_) &&
                       shortener_.done() == (stage_ != Stage::kShortening) && IsValid(terrain_, contender_) &&
                       keeper_.IsSound() && (keeper_.best().packed || stage_ != Stage::kReheating));
}

}  // namespace thief
