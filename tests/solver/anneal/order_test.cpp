// What sets the large-scale order of a tour: addresses, layers, carried loops and leaps.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "solver/anneal/carry.h"
#include "solver/anneal/leaps.h"
#include "solver/anneal/shortener.h"
#include "tests/support/instances.h"

namespace thief::test {
namespace {

Contender PackedGreedy(const Terrain& terrain) {
  Contender contender{.tour = terrain.greedy_tour()};
  Pack(terrain, 100, contender);
  return contender;
}

TEST(Terrain, MergesTheCitiesAtOneAddressAndLosesNothingByIt) {
  Instance instance = RandomInstance(60, 200, 1);
  for (size_t city = 10; city < instance.cities.size(); ++city)
    instance.cities[city] = instance.cities[city % 10];
  const Terrain terrain(instance);
  EXPECT_EQ(terrain.city_count(), 11);  // city 0 stays apart from its twins
  Random random(1);
  for (int round = 0; round < 50; ++round) {
    const Solution scattered = RandomSolution(instance, random);
    const Solution merged{terrain.ToInstance(terrain.FromInstance(scattered.tour)), scattered.plan};
    ASSERT_TRUE(IsWellFormed(instance, merged));
    EXPECT_GE(Evaluate(instance, merged).objective, Evaluate(instance, scattered).objective);
  }
}

TEST(Terrain, KeepsItsSpacingsBesideARemoteCity) {
  Instance instance = RandomInstance(300, 0, 1);
  instance.cities.back() = {1e8, 0};
  const Terrain terrain(instance);
  for (City city = 0; city < terrain.city_count(); ++city) EXPECT_LT(terrain.spacing(city), 1100);
  EXPECT_LT(terrain.MeanLength(terrain.Lengths(terrain.greedy_tour())), 70);
}

TEST(Terrain, IsUnevenWithATownInTheCountry) {
  Instance instance = RandomInstance(600, 0, 1);
  EXPECT_LT(Terrain(instance).unevenness(), 0.35);
  for (Point& city : std::span(instance.cities).last(300)) city = {city.x / 20, city.y / 20};
  EXPECT_GT(Terrain(instance).unevenness(), 0.7);
}

TEST(Layers, PutADenseFarRoadAtTheEnd) {
  Instance instance = RandomInstance(1000, 3000, 1);
  for (int k = 1; k <= 70; ++k) instance.cities[k] = {400.0 + 2 * k, 1020};
  instance.cities[0] = {0, 0};
  const Terrain terrain(instance);
  Random random(1);
  Ticks work = 0;
  Shortener shortener(terrain, random);
  const Layers layers = SplitIntoLayers(terrain, PackedGreedy(terrain), random, work);
  shortener.Begin(layers, 0.1);
  while (!shortener.done()) {
    shortener.Step(100'000, false);
    ASSERT_TRUE(IsTour(shortener.tour(), terrain.city_count()));
  }
  ASSERT_GT(layers.junction, 800);
  EXPECT_EQ(shortener.tour()[layers.junction], layers.tour[layers.junction]);
  const Tour tour = terrain.ToInstance(shortener.tour());
  EXPECT_GT(std::count_if(tour.begin() + layers.junction, tour.end(), [](City city) { return city <= 70; }),
            60);
  EXPECT_LT(TourLength(instance, tour),
            1.05 * TourLength(instance, terrain.ToInstance(terrain.greedy_tour())));
}

TEST(CarryLoops, KeepsATour) {
  for (const int cities : {4, 5, 30, 200, 3000}) {
    const Instance instance = RandomInstance(cities, 3000, 1);
    const Terrain terrain(instance);
    Random random(1);
    Contender contender = PackedGreedy(terrain);
    for (int round = 0; round < 3; ++round) {
      CarryLoops(terrain, random, contender);
      ASSERT_TRUE(IsTour(contender.tour, terrain.city_count())) << cities;
    }
  }
}

TEST(CarryLoops, TakesABoulderFromTheStartToTheEnd) {
  Instance instance = RandomInstance(400, 1200, 2);
  const City early = Terrain(instance).ToInstance(Terrain(instance).greedy_tour())[5];
  const Weight weight = instance.capacity / 2;
  instance.items.push_back({2.5 * static_cast<double>(weight), weight, early});
  const Terrain terrain(instance);
  Random random(1);
  Contender contender = PackedGreedy(terrain);
  const double before = contender.objective;
  CarryLoops(terrain, random, contender);
  contender.plan.clear();
  Pack(terrain, 100, contender);
  const Tour tour = terrain.ToInstance(contender.tour);
  EXPECT_GT(std::ranges::find(tour, early) - tour.begin(), 350);
  EXPECT_EQ(contender.plan.back(), 1);
  EXPECT_GT(contender.objective, before);
}

TEST(ExchangeLeaps, MovesAClusterToALeapThatPassesIt) {
  // The way out, from the first cluster to the second, passes the fourth. The way back makes a detour to it.
  constexpr std::array<Point, 5> kClusters{{{0, 0}, {2e6, 0}, {1.2e6, 6e5}, {1e6, 0}, {8e5, 6e5}}};
  Instance instance = RandomInstance(500, 0, 1);
  for (size_t k = 0; k < instance.cities.size(); ++k) {
    instance.cities[k] = {instance.cities[k].x + kClusters[k / 100].x,
                          instance.cities[k].y + kClusters[k / 100].y};
  }
  Tour tour(instance.cities.size());
  std::iota(tour.begin(), tour.end(), 0);
  const Terrain terrain(instance);
  Random random(1);
  FieldTour model(terrain, random);
  model.Load(terrain.FromInstance(tour), {});
  for (int round = 0; round < 3; ++round) ExchangeLeaps(terrain, model);
  model.Audit();
  EXPECT_LT(TourLength(instance, terrain.ToInstance(model.order())), TourLength(instance, tour) - 8e5);
}

}  // namespace
}  // namespace thief::test
