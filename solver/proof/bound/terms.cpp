#include "solver/proof/bound/terms.h"

#include <functional>

namespace thief {

Terms::Terms(const Instance& instance)
    : instance_(instance),
      capacity_(static_cast<double>(instance.capacity)),
      per_capacity_(instance.capacity > 0 ? 1 / capacity_ : 0),
      slowing_(instance.max_speed - instance.min_speed),
      first_{0} {
  const ItemsByCity items(instance);
  for (City city = 0; city < instance.city_count(); ++city) {
    for (const ItemId id : items[city]) {
      const Item& item = instance.items[id];
      if (item.profit <= 0 || item.weight > instance.capacity) continue;
      prizes_.push_back({item.profit, item.weight, id});
      total_profit_ += item.profit;
      total_weight_ += static_cast<double>(item.weight);
    }
    first_.push_back(static_cast<int32_t>(prizes_.size()));
  }
  heaviest_load_ = BoundLoad();
  constexpr double kRoundedUp = 1 + 0x1p-50;
  fullest_share_ = std::min(static_cast<double>(heaviest_load_) * per_capacity_ * kRoundedUp, 1.0);
  knapsack_bound_ = BoundKnapsack();
}

double Terms::Surplus(City city, double price) const {
  double surplus = 0;
  for (const Prize& prize : prizes(city)) surplus += prize.Surplus(price);
  return surplus;
}

double Terms::WeightAbove(City city, double price) const {
  double weight = 0;
  for (const Prize& prize : prizes(city)) weight += prize.Surplus(price) > 0 ? prize.weight : 0;
  return weight;
}

// If only the k lightest items fit together, no plan weighs more than the k heaviest. Where a few items of
// similar weight fill the knapsack, that is far less than the capacity.
Weight Terms::BoundLoad() const {
  std::vector<Weight> weights;
  weights.reserve(prizes_.size());
  for (const Prize& prize : prizes_) weights.push_back(prize.weight);
  std::ranges::sort(weights);
  Weight lightest = 0;
  Weight heaviest = 0;
  for (size_t k = 0; k < weights.size() && (lightest += weights[k]) <= instance_.capacity; ++k) {
    heaviest = std::min(heaviest + weights[weights.size() - 1 - k], instance_.capacity);
  }
  return heaviest;
}

// Any price of capacity gives a bound. The lowest is at the ratio of the first item that no longer fits.
double Terms::BoundKnapsack() const {
  std::vector<std::pair<double, Weight>> ranked;
  for (const auto& [profit, weight, item] : prizes_) {
    if (weight > 0) ranked.emplace_back(profit / static_cast<double>(weight), weight);
  }
  std::ranges::sort(ranked, std::greater());
  Weight room = heaviest_load_;
  const auto split =
      std::ranges::find_if(ranked, [&](const auto& item) { return (room -= item.second) < 0; });
  const double price = split == ranked.end() ? 0 : split->first;
  double bound = price * static_cast<double>(heaviest_load_);
  for (const Prize& prize : prizes_) bound += prize.Surplus(price);
  return bound + RoundOff(0, price);
}

double Terms::RangeOf(std::span<const double> prices) {
  double range = std::abs(prices[0]);
  for (size_t i = 1; i < prices.size(); ++i) range += std::abs(prices[i] - prices[i - 1]);
  return range;
}

// Each operation errs by at most u of its result. A sum of N terms, in any order, then errs by less than
// 2 N u times the sum of their sizes, and each term by a few u of its own size. A speed is a difference, so
// it errs by a few u of the highest speed, and a rent by that over the lowest.
double Terms::RoundOff(double length, double price_range, double penalties) const {
  constexpr double kUnit = 0x1p-53;
  constexpr double kOperationsPerTerm = 32;
  const double terms = 2.0 * instance_.item_count() + 6.0 * instance_.city_count();
  const double rent = instance_.renting_ratio * length / instance_.min_speed;
  const double size = total_profit_ + price_range * (total_weight_ + 2 * capacity_) + 2 * penalties + rent;
  return kUnit * (2 * (terms + kOperationsPerTerm) * size +
                  kOperationsPerTerm * rent * (instance_.max_speed / instance_.min_speed));
}

}  // namespace thief
