#include "solver/proof/bound/path_table.h"

#include <gtest/gtest.h>

#include <numeric>

#include "solver/proof/bound/space_dilation.h"
#include "tests/solver/proof/odd_instances.h"
#include "tests/support/optimum.h"

namespace thief::test {
namespace {

// A whole table with arbitrary multipliers, memories and cells.
struct DrawnTable {
  explicit DrawnTable(uint64_t seed) : instance(OddInstance(7, 10, seed)), random(seed) {
    Memories memories(instance.cities.size());
    for (City city = 1; city < instance.city_count(); ++city) {
      for (City other = 1; other < instance.city_count(); ++other) {
        if (other != city && random.Below(2) == 0) memories[city].push_back(other);
      }
    }
    multipliers = Multipliers::Around(terms, RandomSolution(instance, random).tour);
    for (double& value : multipliers.values) value *= 2.5 * random.Uniform() - 0.5;
    double longest = 1;
    for (City city = 0; city < instance.city_count(); ++city)
      longest = std::max(longest, instance.Distance(0, city));
    cell_length = 2 * (longest + 1) / (cells_per_leg = 1 + random.Below(20));
    graph.emplace(instance, memories, cell_length, std::span<const uint8_t>());
  }

  double Bound(const Multipliers& with) {
    table.Begin(graph.value(), with, (cells_per_leg + 1) * instance.city_count(), cell_length);
    table.Fill(INT64_MAX);
    return table.BoundAt(table.BestCells());
  }

  Instance instance;
  Random random;
  Terms terms{instance};
  Multipliers multipliers;
  int cells_per_leg = 0;
  double cell_length = 0;
  std::optional<PathGraph> graph;
  PathTable table{terms};
};

TEST(PathTable, BoundsTheOptimumUnderAnyMultipliers) {
  for (uint64_t seed = 1; seed <= 200; ++seed) {
    DrawnTable drawn(seed);
    if (drawn.instance.city_count() < 2) continue;
    const double bound = drawn.Bound(drawn.multipliers);
    EXPECT_GE(bound + drawn.table.RoundOff(1e6), OptimumByPaths(drawn.instance)) << seed;
  }
}

TEST(PathTable, GivesASubgradient) {
  for (uint64_t seed = 1; seed <= 100; ++seed) {
    DrawnTable drawn(seed);
    if (drawn.instance.city_count() < 2) continue;
    const double bound = drawn.Bound(drawn.multipliers);
    const std::vector<double> gradient = drawn.table.Gradient(drawn.table.PathOf(drawn.table.BestCells()));
    for (size_t i = 0; i < gradient.size(); ++i) {
      Multipliers moved = drawn.multipliers;
      const double step = (drawn.random.Uniform() - 0.5) * (1e-3 * std::abs(moved.values[i]) + 1e-6);
      moved.values[i] += step;
      EXPECT_GE(drawn.Bound(moved), bound + step * gradient[i] - 1e-9 * (1e3 + std::abs(bound)))
          << seed << " " << i;
    }
  }
}

TEST(Terms, BoundTheLoadByTheItemsThatFitTogether) {
  Instance instance = RandomInstance(5, 4, 1);
  for (Weight weight = 100; Item & item : instance.items) item = {.profit = 1, .weight = weight++, .city = 1};
  const auto heaviest_within = [&](Weight capacity) {
    instance.capacity = capacity;
    return Terms(instance).heaviest_load();
  };
  EXPECT_EQ(heaviest_within(99), 0);
  EXPECT_EQ(heaviest_within(200), 103);
  EXPECT_EQ(heaviest_within(201), 201);
  EXPECT_EQ(heaviest_within(302), 205);
  EXPECT_EQ(heaviest_within(1000), 406);
}

TEST(Terms, GiveTheBestOfALeg) {
  for (uint64_t seed = 1; seed <= 200; ++seed) {
    const Instance instance = OddInstance(3, 5, seed);
    const Terms terms(instance);
    Random random(seed);
    const double rent = 1000 * random.Uniform() * random.Below(3);
    const double toll = (random.Uniform() - 0.1) * random.Below(3) * 2e4 / (1 + terms.capacity());
    double most = kImpossible;
    for (int step = 0; step <= 1000; ++step) {
      const double load = static_cast<double>(terms.heaviest_load()) * step / 1000;
      most = std::max(most, toll * load - rent / (instance.max_speed - instance.nu() * load));
    }
    EXPECT_GE(terms.BestLeg(rent, toll).value, most - 1e-9) << seed;
    EXPECT_LE(terms.BestLeg(rent, toll).value, most + 1) << seed;
  }
}

TEST(SpaceDilation, FindsTheLowestPointOfABadlyScaledKink) {
  std::vector<double> point(10, 1);
  SpaceDilation descent(point);
  const auto weight = [](size_t i) { return std::pow(3.0, i); };
  for (int step = 0; step < 1500; ++step) {
    std::vector<double> gradient;
    for (size_t i = 0; i < point.size(); ++i) gradient.push_back(point[i] > 0.25 ? weight(i) : -weight(i));
    descent.Step(point, gradient);
  }
  for (const double value : point) EXPECT_NEAR(value, 0.25, 1e-6);
}

}  // namespace
}  // namespace thief::test
