#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "solver/geometry/delaunay.h"
#include "solver/geometry/hilbert_order.h"
#include "solver/tour/greedy_tour.h"
#include "tests/support/instances.h"

namespace thief {
namespace {

using Edges = std::set<std::pair<City, City>>;

double Turn(Point a, Point b, Point c) { return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x); }

// Exact for whole coordinates below 1000.
bool IsInCircle(Point a, Point b, Point c, Point p) {
  const auto lift = [&](Point q) { return (q.x - p.x) * (q.x - p.x) + (q.y - p.y) * (q.y - p.y); };
  return Turn(a, b, c) * (lift(a) * Turn(p, b, c) + lift(b) * Turn(p, c, a) + lift(c) * Turn(p, a, b)) > 0;
}

// The edges of every triangle with an empty circumcircle.
Edges NaiveDelaunay(const std::vector<Point>& points) {
  Edges edges;
  for (City a = 0; a < std::ssize(points); ++a) {
    for (City b = a + 1; b < std::ssize(points); ++b) {
      for (City c = b + 1; c < std::ssize(points); ++c) {
        const auto inside = [&](Point p) { return IsInCircle(points[a], points[b], points[c], p); };
        if (Turn(points[a], points[b], points[c]) == 0 || std::ranges::any_of(points, inside)) continue;
        edges.insert({{a, b}, {a, c}, {b, c}});
      }
    }
  }
  return edges;
}

Edges EdgesOf(const std::vector<Point>& points) {
  const Adjacency graph = DelaunayGraph(points);
  Edges edges;
  for (City a = 0; a < std::ssize(points); ++a) {
    for (const City b : graph[a]) edges.insert({std::min(a, b), std::max(a, b)});
  }
  return edges;
}

std::vector<Point> Grid(int columns, int rows, double offset = 0) {
  std::vector<Point> points;
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < columns; ++x) points.push_back({offset + x, offset + y});
  }
  return points;
}

TEST(DelaunayGraph, MatchesTheEmptyCircleDefinition) {
  for (uint64_t seed = 1; seed <= 10; ++seed) {
    const std::vector<Point> points = test::RandomInstance(30, 0, seed).cities;
    EXPECT_EQ(EdgesOf(points), NaiveDelaunay(points)) << seed;
  }
}

TEST(DelaunayGraph, GivesEachSquareOfAGridOneDiagonal) {
  const Edges edges = EdgesOf(Grid(5, 4));
  EXPECT_EQ(edges.size(), 4 * 4 + 5 * 3 + 4 * 3);
  EXPECT_TRUE(std::ranges::includes(NaiveDelaunay(Grid(5, 4)), edges));
}

TEST(DelaunayGraph, JoinsALineAndTwinsInAChain) {
  EXPECT_EQ(EdgesOf({{0, 0}, {6, 3}, {2, 1}, {4, 2}}), (Edges{{0, 2}, {2, 3}, {1, 3}}));
  EXPECT_EQ(EdgesOf({{1, 1}, {1, 1}, {1, 1}, {5, 5}}), (Edges{{0, 1}, {1, 2}, {0, 3}}));
}

TEST(NeighbourLists, AreFullSortedAndGiveAGreedyTourOnAwkwardPoints) {
  std::vector<Point> twins = Grid(4, 4);
  twins.resize(40, {2, 2});
  for (const auto& points : {Grid(1, 1), Grid(2, 1), Grid(1, 3), Grid(50, 1), Grid(1, 50), Grid(9, 9, 1e9),
                             twins, std::vector<Point>(30), test::RandomInstance(500, 0, 1).cities}) {
    const Adjacency lists = NeighbourLists(points, 8);
    const auto count = static_cast<int32_t>(points.size());
    for (City city = 0; city < count; ++city) {
      const auto distance = [&](City other) {
        return Distance(points[city], points[other], Rounding::kNone);
      };
      const std::set<City> distinct(lists[city].begin(), lists[city].end());
      ASSERT_EQ(std::ssize(distinct), std::min(8, count - 1));
      ASSERT_FALSE(distinct.contains(city));
      ASSERT_TRUE(std::ranges::is_sorted(lists[city], {}, distance));
    }
    EXPECT_TRUE(IsTour(GreedyTour(points, lists), count));
    EXPECT_TRUE(IsTour(RotatedToStart(HilbertOrder(points)), count));
  }
}

TEST(GreedyTourByRows, IsShorterOnAShuffledGrid) {
  Instance grid;
  grid.cities = Grid(40, 40);
  Random(1).Shuffle(std::span(grid.cities));
  const Adjacency lists = NeighbourLists(grid.cities, 8);
  const Tour by_rows = GreedyTourByRows(grid.cities, lists);
  ASSERT_TRUE(IsTour(by_rows, grid.city_count()));
  EXPECT_LT(TourLength(grid, by_rows), 0.95 * TourLength(grid, GreedyTour(grid.cities, lists)));
}

TEST(NeighbourLists, StopWhenCancelled) {
  EXPECT_THROW(NeighbourLists(Grid(9, 9), 8, Cancellation([] { return true; })), Cancelled);
}

TEST(HilbertOrder, WalksAGridInUnitSteps) {
  const std::vector<Point> points = Grid(16, 16);
  const std::vector<City> order = HilbertOrder(points);
  for (size_t i = 1; i < order.size(); ++i) {
    ASSERT_EQ(Distance(points[order[i - 1]], points[order[i]], Rounding::kNone), 1) << i;
  }
}

}  // namespace
}  // namespace thief
