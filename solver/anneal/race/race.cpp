#include "solver/anneal/race/race.h"

#include <algorithm>

#include "absl/strings/str_format.h"

namespace thief {

namespace {

constexpr double kVeteransShare = 0.05;   // of the race, for their breeding
constexpr double kLateStartChance = 0.4;  // in place of a recooling, at first
constexpr double kFewRecoolings = 8;      // so few that they should mostly go to the best tour
constexpr double kPressurePower = 0.3;    // of the share of the race that is left
constexpr double kLeastPackingsPerTurn = 3;
constexpr Ticks kTicksPerState = 4000;  // of the corridor program, in two passes over its items
constexpr Ticks kMostStates = 20'000;

}  // namespace

void Race::Begin(const RacePlan& plan, Contender favourite, const Slice& slice) {
  plan_ = plan;
  if (WantsShortTour(terrain_, favourite, slice.meter().ToWork(plan.length),
                     /*has_starts=*/plan.starts > 0)) {
    plan_ = {.start = plan.start, .length = plan.length, .kind = RacePlan::Kind::kShortening};
  }
  turns_begun_ = veterans_joined_ = 0;
  if (MeetsVeterans()) {
    veterans_.Add(favourite);
    veterans_.Thin(Pool::RoomFor(terrain_, terrain_.parameters().pool_size), 0);
  }
  if (IsInDistrict()) pool_.Add(favourite);
  if (plan_.starts > 0 || IsInDistrict()) breeder_.Forget();
  favourite_ = std::move(favourite);
}

bool Race::MeetsVeterans() const { return plan_.kind != RacePlan::Kind::kIndependent && !IsInDistrict(); }

bool Race::Breeds() const {
  return terrain_.parameters().breeding && terrain_.city_count() <= kManyCities && pool_.size() > 0;
}

void Race::Step(Slice& slice, const Found& found) {
  if (!IsInDistrict()) return Advance(slice, found);
  const Stats before = slice.stats();
  Advance(slice, found);
  slice.stats().Gather(Part::kDistricts, before);
}

Part Race::part() const {
  if (IsInDistrict()) return Part::kDistricts;
  return breeder_.is_over() ? turn_.part() : Part::kBreeding;
}

void Race::Advance(Slice& slice, const Found& found) {
  if (turn_.is_over() && breeder_.is_over()) Next(slice, found);
  if (!breeder_.is_over()) {
    breeder_.Step(slice, found);
  } else if (!turn_.is_over()) {
    turn_.Step(slice, found);
    if (turn_.is_over()) EndTurn(slice);
  }
}

void Race::Next(Slice& slice, const Found& found) {
  const double size = terrain_.parameters().pool_size * PortablePow(0.5, progress());
  const double free_share = 1.0 * plan_.district.CountOf(terrain_.city_count()) / terrain_.city_count();
  slice.Add(Part::kBreeding, pool_.Thin(Pool::RoomFor(terrain_, std::max(size, 2.0)),
                                        terrain_.parameters().pool_radius * free_share * (1 - progress())));
  const bool has_time = !slice.HasReached(slice.deadline());
  const bool is_open = MeetsVeterans() && veterans_joined_ < std::ssize(veterans_);
  if (has_time && is_open && plan_.AdmitsVeterans(turns_begun_, terrain_.city_count())) {
    return Admit(veterans_[veterans_joined_++], slice, kVeteransShare * plan_.length / std::ssize(veterans_));
  }
  if (has_time && turns_begun_ < plan_.turns()) return BeginTurn(slice, found);
  if (pool_.size() > 0 && !IsInDistrict()) veterans_.Add(pool_[0]);
  slice.Add(Part::kBreeding, veterans_.Thin(Pool::RoomFor(terrain_, terrain_.parameters().pool_size), 0));
  pool_.Clear();
  favourite_ = {};
}

// A race that is behind its plan leaves out turns, and does not cut them all short.
void Race::SkipLostTurns(const Slice& slice) {
  for (; turns_begun_ + 1 < plan_.turns(); ++turns_begun_) {
    const double share = plan_.ShareAfter(turns_begun_ + 1);
    const BudgetTime least =
        std::max((share - progress()) / 2 * plan_.length, kLeastPackingsPerTurn * slice.packing_time());
    if (plan_.start + share * plan_.length - slice.now() >= least) return;
  }
}

// The fewer turns are left, the more likely it is the best.
const Contender& Race::DrawParent() {
  if (pool_.size() == 0) return favourite_;
  if (plan_.IsFinal(turns_begun_)) return pool_[0];
  const double pressure = terrain_.parameters().pressure * PortablePow(1 - progress(), -kPressurePower) *
                          (1 + kFewRecoolings / std::max(plan_.recoolings, 1));
  return pool_[pool_.Draw(random_, pressure)];
}

// Where many items tie, the usual packing thins its states, and may miss the best plan. Only the winner is
// worth more of them.
void Race::Repack(Slice& slice, const Found& found) {
  const Ticks ticks = std::min(slice.meter().ToWork(plan_.last_share * plan_.length) / 2, slice.limit());
  if (ticks < PackTicks(terrain_) + 2 * kTicksPerState) return;
  const auto states = static_cast<size_t>(std::min(ticks / kTicksPerState, kMostStates));
  Contender winner = pool_[0];
  slice.Add(Part::kPacking, Pack(terrain_, states, winner));
  found(winner);
  if (winner.objective > pool_[0].objective) pool_.Replace(0, std::move(winner));
}

void Race::BeginTurn(Slice& slice, const Found& found) {
  SkipLostTurns(slice);
  const bool is_last = plan_.IsFinal(turns_begun_);
  if (is_last && pool_.size() > 0) Repack(slice, found);
  const Contender& parent = DrawParent();
  const int32_t number = turns_begun_++;
  const BudgetTime end = std::max(plan_.start + progress() * plan_.length, slice.now());
  const Ticks ticks = slice.meter().ToWork(end - slice.now());
  const double late_chance = kLateStartChance * (1 - Vastness(terrain_.city_count())) * (1 - progress());
  if (number < plan_.starts || (!is_last && plan_.starts > 0 && random_.Uniform() < late_chance)) {
    Ticks work = 0;
    const Entry entry = plan_.starts == 1 ? Entry::kAlone : pool_.size() == 0 ? Entry::kFirst : Entry::kRival;
    const bool borrows =
        number < plan_.starts && pool_.size() > 0 && favourite_.objective > pool_[0].objective;
    Recipe recipe = NewStart(terrain_, borrows ? favourite_ : parent, ticks, entry, random_, work);
    slice.Add(Part::kLayers, work);
    return turn_.Begin(std::move(recipe), {.dial = parent.dial}, slice.now(), end);
  }
  Recipe recipe = plan_.kind == RacePlan::Kind::kShortening ? ShortTour(terrain_, parent)
                  : is_last                                 ? ReheatsAlone(parent)
                            : Deepening(terrain_, parent, plan_.district, ticks, random_);
  recipe.district = plan_.district;
  // A cooled tour is wanted for what it has found, even if it is worse as a whole.
  const bool goes_on = is_last || !Breeds();
  turn_.Begin(std::move(recipe), goes_on ? parent : Contender{.dial = parent.dial}, slice.now(), end);
}

void Race::EndTurn(Slice& slice) {
  const double share = progress() - plan_.ShareAfter(turns_begun_ - 1);
  if (turns_begun_ > plan_.starts) return Admit(turn_.TakeResult(), slice, share * plan_.length);
  // Starts that took from each other would soon be all alike, so only the best does, when all are there.
  Admit(turn_.TakeResult(), slice, {});
  if (turns_begun_ == plan_.starts && pool_.size() > 1) Admit(pool_.TakeBest(), slice, share * plan_.length);
}

void Race::Admit(Contender contender, Slice& slice, BudgetTime time) {
  time = std::min(time, (plan_.start + plan_.length - slice.now()) / 2);
  if (Breeds() && time > BudgetTime{}) {
    // It is of little use to improve more members than there are turns left for.
    return breeder_.Begin(std::move(contender), plan_.turns() - turns_begun_, slice.now() + time);
  }
  if (Breeds()) breeder_.Remember(contender.tour);
  pool_.Add(std::move(contender));
}

std::string Race::Activity() const {
  const int32_t turn = std::max(turns_begun_, 1);
  const std::string place =
      turn <= plan_.starts ? absl::StrFormat("round 1, turn %d of %d", turn, plan_.starts)
      : plan_.IsFinal(turn - 1)
          ? "last turn"
          : absl::StrFormat("round 2, turn %d of %d", turn - plan_.starts, plan_.recoolings);
  return place + ": " + NameOf(part());
}

void Race::Transfer(StateArchive& archive) {
  archive(veterans_, plan_, favourite_, pool_, turns_begun_, veterans_joined_, turn_, breeder_);
  archive.Require(!archive.loading() || IsSound(), "the race does not match its plan");
}

bool Race::IsSound() const {
  if (is_over()) return turn_.is_over() && breeder_.is_over();
  return IsValid(terrain_, favourite_) && plan_.district.FitsIn(terrain_) &&
         turns_begun_ >= (turn_.is_over() ? 0 : 1) && turns_begun_ <= plan_.turns() &&
         veterans_joined_ >= 0 && turn_.IsSound() && (turn_.is_over() || breeder_.is_over());
}

}  // namespace thief
