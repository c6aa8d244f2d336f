#include "solver/baselines/legs.h"

#include <algorithm>

namespace thief {

std::vector<double> DistancesToEnd(const Instance& instance, const Tour& tour) {
  const std::vector<double> lengths = LegLengths(instance, tour);
  std::vector<double> left(tour.size());
  double distance = 0;
  for (size_t k = tour.size(); k-- > 0;) left[tour[k]] = distance += lengths[k];
  return left;
}

double TravelTime(const Instance& instance, const Tour& tour, std::span<const double> leg_lengths,
                  std::span<const Weight> picked_at) {
  const double nu = instance.nu();
  Weight load = 0;
  double time = 0;
  for (size_t k = 0; k < tour.size(); ++k) {
    load += picked_at[tour[k]];
    time +=
        leg_lengths[k] / std::max(instance.max_speed - nu * static_cast<double>(load), instance.min_speed);
  }
  return time;
}

}  // namespace thief
