#pragma once

#include <span>

#include "solver/base/ticks.h"
#include "solver/model/solution.h"

namespace thief {

// Partition crossover (Whitley, Hains and Howe 2009). The edges in which two tours differ fall into connected
// parts. Where both tours pass through a part between the same pairs of cities, either's way will do, and the
// shorter is taken. The result is no longer than either tour. Adds its ticks to `work`.
Tour PartitionCrossover(std::span<const Point> points, Rounding rounding, Tour first, Tour second,
                        Ticks& work);

}  // namespace thief
