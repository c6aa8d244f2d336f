#include "solver/anneal/lumpy/exact_search.h"

#include <algorithm>

namespace thief {
namespace {

// Where the field is too coarse. Beyond the most cities, moves on flat arrays are too slow.
constexpr int32_t kLeastSmoothCities = 40;
constexpr int32_t kMostLumpyCities = 2000;
constexpr double kLeastSmoothItems = 300;  // that fit the knapsack
constexpr double kFewItems = 100;
constexpr double kMixedExactShare = 0.5;

constexpr int kCentreDraws = 3;  // the latest in the tour is taken
constexpr double kExactBoldChance = 0.25;
constexpr size_t kReheatStates = 200;  // of the corridor program, which ends every reheat
constexpr int kExactQuenchSweeps = 2;
constexpr double kDoubtfulShare = 0.15;  // of an item's profit
constexpr double kLambdaStep = 0.05;     // small, so that the price of capacity does not swing
constexpr Range kExactRegionSize{15, 60};
constexpr Range kExactSweeps{10, 40};
constexpr Range kItemHeatShare{0.02, 3};  // of the tour's heat
constexpr Range kStiffness{0.002, 0.2};   // the rise in the capacity's price per item, in mean ratios

}  // namespace

double ExactShare(const Terrain& terrain) {
  const Loot& loot = terrain.loot();
  if (!terrain.parameters().whole_items) return 0;
  if (IsFieldTooCoarse(terrain)) return terrain.city_count() < kLeastSmoothCities ? 1 : kMixedExactShare;
  if (terrain.city_count() >= kMostLumpyCities || loot.item_count() == 0) return 0;
  const double fitting = static_cast<double>(terrain.instance().capacity) / loot.mean_weight();
  return fitting < kFewItems ? 1 : fitting < kLeastSmoothItems ? kMixedExactShare : 0;
}

bool IsFieldTooCoarse(const Terrain& terrain) {
  return terrain.parameters().whole_items &&
         (terrain.city_count() < kLeastSmoothCities || !terrain.loot().boulders().empty());
}

ExactSearch::ExactSearch(const Terrain& terrain, Random& random)
    : terrain_(terrain),
      random_(random),
      tour_(terrain, random),
      search_(terrain, tour_, random),
      leeways_(terrain, random),
      region_(terrain) {}

// Flips single items, then swaps pairs of those near their threshold: a full knapsack takes no single item.
Ticks ExactSearch::SweepItems(double temperature) {
  tour_.Refresh();
  doubtful_.clear();
  for (const City city : tour_.order()) {
    for (const ItemId item : terrain_.loot().items(city)) {
      const ExactTour::Flip flip{city, item};
      const double least_loss = tour_.LeastLoss(flip);
      if (least_loss > 4 * temperature + kDoubtfulShare * terrain_.instance().items[item].profit) continue;
      doubtful_.push_back(flip);
      const auto leeway = static_cast<float>(temperature * leeways_.Exponential());
      if (least_loss < leeway) tour_.TryFlips({&flip, 1}, leeway);
    }
  }
  const auto count = static_cast<int32_t>(doubtful_.size());
  for (int32_t tries = 0; tries < count; ++tries) {
    const auto [early, late] = std::minmax({random_.Below(count), random_.Below(count)});
    const std::array pair{doubtful_[early], doubtful_[late]};
    if (tour_.plan()[pair[0].item] == tour_.plan()[pair[1].item]) continue;
    const auto leeway = static_cast<float>(temperature * leeways_.Exponential());
    if (tour_.LeastLoss(pair[0]) + tour_.LeastLoss(pair[1]) < leeway) tour_.TryFlips(pair, leeway);
  }
  return 6 * Ticks{terrain_.loot().item_count()} + 30 * Ticks{count};
}

Ticks ExactSearch::Anneal(Ticks limit, bool repacking) {
  // Most is to be gained late in the tour, where the items are taken.
  Position late = 0;
  for (int draw = 0; draw < kCentreDraws; ++draw) late = std::max(late, random_.Below(terrain_.city_count()));
  const City centre = tour_.order()[late];
  region_.Grow(centre, static_cast<size_t>(kExactRegionSize.Draw(random_)));
  const auto sweeps = static_cast<int>(kExactSweeps.Draw(random_));
  const Cooling cooling{Range{0.3, terrain_.parameters().lumpy_heat}.Draw(random_)};
  const double item_scale =
      kItemHeatShare.Draw(random_) * tour_.stops()[centre].rate * terrain_.spacing(centre);
  SoftCapacity& capacity = tour_.capacity();
  capacity.stiffness =
      kStiffness.Draw(random_) * terrain_.loot().mean_ratio() / terrain_.loot().mean_weight();

  tour_.set_repacking(repacking);
  search_.set_bold(random_.Uniform() < kExactBoldChance);

  Ticks work = 0;
  Ticks items_due = 0;
  for (int sweep = 0; sweep < sweeps + kExactQuenchSweeps && work < limit; ++sweep) {
    const float heat = cooling.Heat(static_cast<double>(sweep) / sweeps);
    region_.Sweep(tour_, search_, leeways_, heat);
    work += TakeWork();
    if (!repacking || work < items_due) continue;
    const Ticks item_work = SweepItems(heat * item_scale) + TakeWork();
    work += item_work;
    items_due = work + 2 * item_work;
    capacity.lambda = std::max(
        0.0, capacity.lambda + kLambdaStep * capacity.stiffness * static_cast<double>(tour_.excess()));
  }
  return work;
}

Ticks ExactSearch::Reheat(Ticks allowance, Ticks limit, Contender& contender, const Found& found) {
  Ticks work = 0;
  while (work < allowance) {
    tour_.Load(contender.tour, contender.plan);
    tour_.capacity().lambda = contender.dial.Lambda(terrain_.loot());
    // A soft capacity tunes the tour to plans that do not quite fit, so some reheats keep the plan that does.
    work += Anneal(limit - work, /*repacking=*/random_.Below(4) != 0);
    work += TakeWork();
    if (tour_.order() == contender.tour && tour_.plan() == contender.plan) continue;
    Contender result{.tour = tour_.order(), .dial = contender.dial, .plan = tour_.plan()};
    work += Pack(terrain_, kReheatStates, result, contender.objective);
    found(result);
    if (result.objective > contender.objective) contender = std::move(result);
  }
  return work;
}

Ticks ExactSearch::Reroute(Ticks limit, Tour& tour, const Plan& plan) {
  tour_.Load(tour, plan);
  const Ticks work = Anneal(limit, /*repacking=*/false);
  tour = tour_.order();
  return work + TakeWork();
}

}  // namespace thief
