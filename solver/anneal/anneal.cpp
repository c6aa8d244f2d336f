#include "solver/anneal/anneal.h"

#include <algorithm>
#include <optional>

#include "absl/strings/str_cat.h"
#include "solver/anneal/race/districts.h"
#include "solver/anneal/race/race.h"
#include "solver/base/invariant.h"

namespace thief {
namespace {

constexpr size_t kStatesWithoutSearch = 20'000;  // the packing is then all that there is to do

// A series of races between tours, as the schedule plans them. The best tour so far is the champion.
class Anneal final : public Algorithm {
 public:
  Anneal(const Instance& instance, uint64_t seed, const Parameters& parameters)
      : instance_(instance), parameters_(parameters), random_(seed) {}

  void Prepare(const Cancellation& cancellation) override {
    terrain_.emplace(instance_, parameters_, cancellation);
    slice_.emplace(*terrain_);
    race_.emplace(*terrain_, random_);
  }

  Outcome Step(SearchContext& context) override {
    slice_->Begin(context);
    if (!champion_.packed) {
      Begin(context);
    } else if (!race_->is_over()) {
      race_->Step(*slice_, [&](const Contender& found) { Offer(context, found, race_->part()); });
    } else if (slice_->now() < slice_->deadline()) {
      BeginNextRace();
    } else {
      context.Wait();
    }
    slice_->End(context);
    return HasChoiceOfTours(*terrain_) ? Outcome::kContinue : Outcome::kFinished;
  }

  void OfferCurrent(SearchContext& context) override {
    std::optional<Contender> current = race_->turn().Unpacked();
    if (!current) return;
    Pack(*terrain_, kStates, *current);
    context.Offer({terrain_->ToInstance(current->tour), current->plan}, NameOf(race_->turn().part()));
  }

  void Transfer(StateArchive& archive) override {
    archive(random_, *slice_, champion_, effort_, districts_end_, races_, *race_);
    archive.Require(champion_.packed ? IsValid(*terrain_, champion_) : race_->is_over(),
                    "a tour or plan of the search is invalid");
    archive.Require(
        std::max(effort_, districts_end_) <= kLatest && (race_->is_over() || HasChoiceOfTours(*terrain_)),
        "the race is out of range");
  }

  void Audit() const override {
    assert(champion_.packed && IsValid(*terrain_, champion_) && race_->IsSound());
  }

  uint32_t state_version() const override { return 7; }

  std::string Activity() const override {
    return race_->is_over() ? "" : absl::StrCat("race ", races_, ", ", race_->Activity());
  }
  std::vector<PartStats> Parts() const override {
    return slice_ ? slice_->stats().Report() : std::vector<PartStats>{};
  }

 private:
  void Offer(SearchContext& context, const Contender& contender, Part part, const char* source = nullptr) {
    if (contender.objective > context.best_objective()) {
      slice_->stats()[part].best_gain += contender.objective - context.best_objective();
      context.Offer({terrain_->ToInstance(contender.tour), contender.plan},
                    source != nullptr ? source : NameOf(part));
    }
    if (contender.objective > champion_.objective || !champion_.packed) champion_ = contender;
  }

  Contender Packed(Tour tour) {
    Contender contender{.tour = std::move(tour), .dial = champion_.dial};
    slice_->Add(Part::kPacking,
                Pack(*terrain_, HasChoiceOfTours(*terrain_) ? kStates : kStatesWithoutSearch, contender));
    return contender;
  }

  void Begin(SearchContext& context) {
    const bool warm = context.warm_start();
    const Tour start = warm ? terrain_->FromInstance(context.best().tour) : terrain_->greedy_tour();
    for (const Tour& tour : {start, Reversed(start)})
      Offer(context, Packed(tour), Part::kPacking, warm ? "repacking" : "greedy tour");
    // A tour that the user gave is first improved as it is, for a third of the time.
    if (warm && HasChoiceOfTours(*terrain_)) {
      BeginRace({slice_->now(), std::max(slice_->deadline() - slice_->now(), BudgetTime{}) / 3,
                 RacePlan::Kind::kDeepening});
    }
  }

  void BeginNextRace() {
    const BudgetTime now = slice_->now();
    const std::optional<RacePlan> district =
        PlanDistrict(*terrain_, champion_.tour, now, std::min(districts_end_, slice_->deadline()), random_);
    if (district) return BeginRace(*district);
    RacePlan plan = PlanRace(terrain_->city_count(), now, slice_->deadline(), effort_, parameters_);
    effort_ = std::max(effort_, plan.length);  // with the part that goes to districts
    const bool ends_run = now + plan.length >= slice_->deadline();
    if (const double share = DistrictShare(*terrain_, plan); share > 0) {
      districts_end_ = now + plan.length;
      plan.length = (1 - share) * plan.length;
    }
    BeginRace(plan, ends_run);
  }

  void BeginRace(const RacePlan& plan, bool ends_run = false) {
    ++races_;
    effort_ = std::max(effort_, plan.length);
    race_->Begin(WithTurns(plan, terrain_->city_count(), terrain_->unevenness(), parameters_, ends_run),
                 plan.kind == RacePlan::Kind::kIndependent ? Packed(terrain_->greedy_tour()) : champion_,
                 *slice_);
  }

  const Instance& instance_;
  Parameters parameters_;
  Random random_;
  std::optional<Terrain> terrain_;
  std::optional<Slice> slice_;
  std::optional<Race> race_;
  uint32_t races_ = 0;
  Contender champion_;
  BudgetTime effort_;  // that the champion is worth
  BudgetTime districts_end_;
};

}  // namespace

absl::StatusOr<std::unique_ptr<Algorithm>> MakeAnneal(const Instance& instance,
                                                      const SearchSettings& settings) {
  const absl::StatusOr<Parameters> parameters = ParseParameters(settings.parameters);
  if (!parameters.ok()) return parameters.status();
  return std::make_unique<Anneal>(instance, settings.seed, *parameters);
}

}  // namespace thief
