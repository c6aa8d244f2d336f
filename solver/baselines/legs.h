#pragma once

#include <span>
#include <vector>

#include "solver/model/solution.h"

namespace thief {

// By city, the distance that is left on leaving it. That of city 0 is the tour's length.
std::vector<double> DistancesToEnd(const Instance& instance, const Tour& tour);

// The travel time for the weights picked, by city.
double TravelTime(const Instance& instance, const Tour& tour, std::span<const double> leg_lengths,
                  std::span<const Weight> picked_at);

}  // namespace thief
