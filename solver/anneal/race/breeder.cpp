#include "solver/anneal/race/breeder.h"

#include "solver/anneal/race/schedule.h"

namespace thief {
namespace {

constexpr double kMostFathers = 60;
// against a member of the pool, which has lost much of what was its own
constexpr double kFatherChance = 0.4;
constexpr double kFatherPressure = 1.5;
constexpr int32_t kMostTakers = 16;   // of the pool
constexpr size_t kChildStates = 200;  // of the corridor program

}  // namespace

void Breeder::Remember(const Tour& tour) {
  if (fathers_.size() >= Pool::RoomFor(terrain_, kMostFathers)) {
    fathers_.erase(fathers_.begin() + random_.Below(static_cast<int32_t>(fathers_.size())));
  }
  fathers_.push_back(tour);
}

void Breeder::Begin(Contender newcomer, int32_t takers, BudgetTime end) {
  Remember(newcomer.tour);
  newcomer_ = std::move(newcomer);
  takers_ = std::clamp(takers, 1, kMostTakers);
  end_ = end;
  rank_ = -1;
}

const Tour& Breeder::NextFather() {
  if (rank_ >= 0) return failures_ == 0 ? fathers_.back() : newcomer_.tour;
  if (pool_.size() > 0 && random_.Uniform() >= kFatherChance)
    return pool_[pool_.Draw(random_, kFatherPressure)].tour;
  return fathers_[random_.Below(static_cast<int32_t>(fathers_.size()))];
}

void Breeder::Step(Slice& slice, const Found& found) {
  if (!crossover_) crossover_.emplace(terrain_, random_);
  const Ticks allowance = slice.Allowance(end_);
  const int32_t patience = rank_ < 0 ? static_cast<int32_t>(terrain_.parameters().patience) : 2;
  const Contender& taker = child_.tour.empty() ? Taker() : child_;
  crossover_->Load(taker.tour, taker.dial);
  Ticks work = 0;
  for (; work < allowance && failures_ < patience; work += crossover_->TakeWork()) {
    const double gain = crossover_->Mate(NextFather(), std::min(allowance, slice.limit() / 2));
    failures_ = gain > 0 ? 0 : failures_ + 1;
    if (gain > 0)
      child_ = {.tour = crossover_->mother().tour(), .dial = crossover_->mother().packing().dial()};
  }
  slice.Add(Part::kBreeding, work + crossover_->TakeWork());
  if (failures_ >= patience || slice.HasReached(end_)) EndTaker(slice, found);
}

// Whole items have the last word.
void Breeder::EndTaker(Slice& slice, const Found& found) {
  Contender child = std::exchange(child_, {});
  if (!child.tour.empty()) {
    slice.Add(Part::kPacking, Pack(terrain_, kChildStates, child, Taker().objective));
    found(child);
  }
  if (child.packed && child.objective > Taker().objective) {
    slice.stats()[Part::kBreeding].gain += child.objective - Taker().objective;
    if (rank_ < 0) {
      newcomer_ = std::move(child);
    } else {
      pool_.Replace(rank_, std::move(child));
    }
  }
  failures_ = 0;
  if (++rank_ >= std::min<int32_t>(std::ssize(pool_), takers_) || slice.HasReached(end_)) {
    pool_.Add(std::exchange(newcomer_, {}));
  }
}

void Breeder::Transfer(StateArchive& archive) {
  archive(fathers_, newcomer_, takers_, end_, rank_, child_, failures_);
  if (!archive.loading()) return;
  const auto is_tour = [&](const Tour& tour) { return IsTour(tour, terrain_.city_count()); };
  archive.Require(std::ranges::all_of(fathers_, is_tour) && end_ <= kLatest && failures_ >= 0 &&
                      (child_.tour.empty() ? !child_.packed : IsValid(terrain_, child_)) &&
                      (is_over() || (IsValid(terrain_, newcomer_) && !fathers_.empty() && rank_ >= -1 &&
                                     rank_ < std::ssize(pool_))),
                  "the breeding is invalid");
}

}  // namespace thief
