#pragma once

#include <span>

#include "solver/geometry/delaunay.h"
#include "solver/model/solution.h"

namespace thief {

// The greedy edge tour: the shortest edges that keep every piece a path. About 15 % above the shortest tour,
// and a better start for local search than tours that are shorter.
Tour GreedyTour(std::span<const Point> points, const Adjacency& neighbours,
                const Cancellation& cancellation = {});

// The same, with equal edges taken row by row, whatever the cities' numbers. On a grid that leaves far fewer
// stranded paths, and so fewer long edges, than an order that wanders.
Tour GreedyTourByRows(std::span<const Point> points, const Adjacency& neighbours,
                      const Cancellation& cancellation = {});

}  // namespace thief
