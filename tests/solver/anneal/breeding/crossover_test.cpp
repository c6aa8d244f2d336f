#include "solver/anneal/breeding/crossover.h"

#include <gtest/gtest.h>

#include <numeric>

#include "solver/anneal/breeding/pool.h"
#include "solver/anneal/field/field_search.h"
#include "tests/solver/anneal/tours.h"

namespace thief::test {
namespace {

using Edges = std::multiset<std::pair<City, City>>;

Edges EdgesOf(const Tour& tour) {
  Edges edges;
  for (size_t k = 0; k < tour.size(); ++k) edges.insert(std::minmax(tour[k], tour[(k + 1) % tour.size()]));
  return edges;
}

Contender Cooled(const Terrain& terrain, Random& random, double heat = 0.4) {
  Contender contender{.tour = terrain.greedy_tour()};
  City cursor = 0;
  Stats stats;
  FieldSearch(terrain, random).Cool({heat}, 0, 1.1, 20 * SweepTicks(terrain), cursor, contender, stats);
  return contender;
}

double SplitObjective(const Terrain& terrain, const Tour& tour) {
  ThresholdPacking packing(terrain.instance(), terrain.loot());
  packing.Solve(tour, terrain.Lengths(tour), {}, 1e-6);
  return packing.objective();
}

TEST(Cycles, TurnTheMotherIntoTheFatherAndAnyOfThemGiveATour) {
  for (uint64_t seed = 1; seed <= 60; ++seed) {
    Random random(seed);
    const Instance instance = RandomInstance(4 + random.Below(60), 100, seed);
    const Terrain terrain(instance);
    const Tour father = seed % 2 == 0 ? RandomSolution(instance, random).tour : Cooled(terrain, random).tour;
    Mother mother(terrain);
    mother.Load(Cooled(terrain, random).tour, {});
    Cycles cycles;
    cycles.Find(mother, father, random);
    Assembly assembly(terrain, mother);
    for (int child = 0; child < 20; ++child) {
      assembly.Begin();
      for (int32_t i = 0; i < cycles.count(); ++i) {
        if (child == 0 || random.Below(3) == 0) assembly.Add(cycles[i]);
      }
      if (!assembly.Finish() && child > 0) continue;
      const Tour tour = mother.TourOf(assembly.pieces());
      ASSERT_TRUE(IsTour(tour, terrain.city_count())) << seed;
      EXPECT_TRUE(child > 0 || EdgesOf(tour) == EdgesOf(father)) << seed;
    }
  }
}

TEST(Mother, PricesAChildNearlyAsPackingItDoesAndSeldomGivesUpOnAGoodOne) {
  double error = 0;
  double size = 0;
  double gained = 0;
  double missed = 0;
  for (uint64_t seed = 1; seed <= 4; ++seed) {
    Random random(seed);
    const Instance instance = RandomInstance(500, 2500, seed);
    const Terrain terrain(instance);
    Mother mother(terrain);
    mother.Load(Cooled(terrain, random).tour, {});
    const double own = SplitObjective(terrain, mother.tour());
    Cycles cycles;
    cycles.Find(mother, Cooled(terrain, random).tour, random);
    Assembly assembly(terrain, mother);
    for (int32_t i = 0; i < cycles.count(); ++i) {
      assembly.Begin();
      assembly.Add(cycles[i]);
      if (!assembly.Finish()) continue;
      const double truth = SplitObjective(terrain, mother.TourOf(assembly.pieces())) - own;
      Ticks work = 0;
      error += std::abs(mother.GainOf(assembly.pieces(), work) - truth);
      size += std::abs(truth);
      (mother.HopeOf(assembly.pieces(), work) > 0 ? gained : missed) += std::max(truth, 0.0);
    }
  }
  EXPECT_LT(error, 0.15 * size);
  EXPECT_LT(missed, 0.1 * gained);
}

TEST(Crossover, BeatsTheBestOfItsParentsAndReportsItsGain) {
  constexpr int kSeeds = 4;
  double gains = 0;
  for (int seed = 1; seed <= kSeeds; ++seed) {
    const Instance instance = RandomInstance(300, 1500, seed);
    const Terrain terrain(instance);
    Random random(seed);
    std::vector<Tour> parents(5);
    for (Tour& parent : parents) parent = Cooled(terrain, random).tour;
    const Tour& mother = *std::ranges::max_element(
        parents, {}, [&](const Tour& tour) { return SplitObjective(terrain, tour); });
    const double best = SplitObjective(terrain, mother);
    Crossover crossover(terrain, random);
    crossover.Load(mother, {});
    double objective = crossover.mother().packing().objective();
    for (int i = 0; i < 30; ++i) objective += crossover.Mate(parents[i % 5], INT32_MAX);
    EXPECT_NEAR(objective, SplitObjective(terrain, crossover.mother().tour()), 1e-4 * std::abs(objective));
    gains += (objective - best) / std::abs(best);
  }
  EXPECT_GT(gains / kSeeds, 0.001);
}

TEST(Pool, KeepsTheBestOfThoseThatAreApart) {
  const Instance instance = RandomInstance(100, 100, 1);
  const Terrain terrain(instance);
  Tour tour = terrain.greedy_tour();
  Pool pool(terrain);
  pool.Add({.tour = Reversed(tour), .objective = 1});
  pool.Add({.tour = tour, .objective = 3});
  std::swap(tour[50], tour[51]);
  pool.Add({.tour = tour, .objective = 2});
  pool.Add({.tour = tour, .objective = 2});
  pool.Thin(9, 0);
  EXPECT_EQ(pool.size(), 3);
  pool.Thin(9, 0.1);
  ASSERT_EQ(pool.size(), 2);
  EXPECT_EQ(pool[1].objective, 1);
  pool.Thin(1, 0);
  EXPECT_EQ(pool.size(), 1);
  EXPECT_EQ(pool[0].objective, 3);
}

}  // namespace
}  // namespace thief::test
