#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/model/instance.h"

namespace thief {

using Tour = std::vector<City>;     // every city once, city 0 first
using Plan = std::vector<uint8_t>;  // per item, 1 if it is picked

struct Solution {
  Tour tour;
  Plan plan;

  template <class Archive>
  void Transfer(Archive& archive) {
    archive(tour, plan);
  }
  friend bool operator==(const Solution&, const Solution&) = default;
};

struct Evaluation {
  bool feasible = false;  // the weight is within the capacity
  double objective = 0;
  double profit = 0;
  Weight weight = 0;
  double travel_time = 0;
  double tour_length = 0;
};

// Whether the tour starts at city 0 and holds each of `city_count` cities once.
bool IsTour(std::span<const City> tour, int32_t city_count);

// Whether the solution has a tour and one bit per item. It may still be too heavy.
bool IsWellFormed(const Instance& instance, const Solution& solution);

// Scores a well-formed solution from scratch. Beyond the capacity the thief goes on at the minimum speed.
Evaluation Evaluate(const Instance& instance, const Solution& solution);

// By position, the length of the leg that leaves it. `ground` is an instance, or whatever else has a
// Distance.
template <class Length = double, class Ground>
std::vector<Length> LegLengths(const Ground& ground, std::span<const City> tour) {
  std::vector<Length> lengths(tour.size());
  for (size_t k = 0; k < tour.size(); ++k) {
    lengths[k] = static_cast<Length>(ground.Distance(tour[k], tour[k + 1 < tour.size() ? k + 1 : 0]));
  }
  return lengths;
}

double TourLength(const Instance& instance, std::span<const City> tour);

// The same cycle, starting at city 0.
Tour RotatedToStart(Tour cycle);

// The same tour, travelled the other way round.
Tour Reversed(Tour tour);

}  // namespace thief
