#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "solver/model/solution.h"

namespace thief {

inline constexpr double kImpossible = -HUGE_VAL;

// The terms of which every bound is a sum, and what round-off can do to such a sum. docs/proofs.md derives
// them.
class Terms {
 public:
  struct Prize {
    double profit = 0;
    Weight weight = 0;
    ItemId item = 0;

    double Surplus(double price) const { return std::max(profit - price * static_cast<double>(weight), 0.0); }
  };
  struct Leg {
    double value = 0;
    double load = 0;  // at which it is reached
  };

  explicit Terms(const Instance& instance);

  const Instance& instance() const { return instance_; }
  double capacity() const { return capacity_; }
  // No plan that fits is heavier.
  Weight heaviest_load() const { return heaviest_load_; }
  // A city's items that fit and have a profit. Leaving any other out never makes a solution worse.
  std::span<const Prize> prizes(City city) const {
    return {prizes_.data() + first_[city], prizes_.data() + first_[city + 1]};
  }

  double Surplus(City city, double price) const;
  double WeightAbove(City city, double price) const;

  // For a leg that costs `rent` at a speed of 1. It never falls as the load rises, round-off included.
  double RentAt(double rent, double load) const { return rent / SpeedAt(load * per_capacity_); }

  // The most that `toll * load - RentAt(rent, load)` can be, for loads up to the heaviest. It is concave, and
  // its slope is 0 at the speed v with toll * capacity = rent * (vmax - vmin) / v².
  Leg BestLeg(double rent, double toll) const {
    const double full_toll = toll * capacity_;
    double share = 0;
    if (full_toll > 0) {
      share = std::clamp((instance_.max_speed - std::sqrt(rent * slowing_ / full_toll)) / slowing_, 0.0,
                         fullest_share_);
    }
    return {full_toll * share - rent / SpeedAt(share), share * capacity_};
  }

  // No plan has a higher profit.
  double knapsack_bound() const { return knapsack_bound_; }

  // The most by which a computed bound or objective can differ from the exact one, for a tour of up to this
  // length. `price_range` is at least each price, and the sum of their changes; `penalties` is the sum of
  // those of the cities. All are taken without their signs.
  double RoundOff(double length, double price_range = 0, double penalties = 0) const;
  static double RangeOf(std::span<const double> prices);

 private:
  double SpeedAt(double share) const {
    return std::max(instance_.max_speed - share * slowing_, instance_.min_speed);
  }
  Weight BoundLoad() const;
  double BoundKnapsack() const;

  const Instance& instance_;
  const double capacity_;
  const double per_capacity_;
  const double slowing_;  // by a full knapsack
  std::vector<Prize> prizes_;
  std::vector<int32_t> first_;
  double total_profit_ = 0;
  double total_weight_ = 0;
  Weight heaviest_load_ = 0;
  double fullest_share_ = 0;  // that, of the capacity
  double knapsack_bound_ = 0;
};

}  // namespace thief
