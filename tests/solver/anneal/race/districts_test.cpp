#include "solver/anneal/race/districts.h"

#include <gtest/gtest.h>

#include "solver/anneal/field/field_search.h"
#include "tests/solver/anneal/tours.h"
#include "tests/solver/harness.h"

namespace thief::test {
namespace {

TEST(District, HoldsTheCitiesNearestToItsCentre) {
  const Instance instance = RandomInstance(400, 400, 1);
  const Terrain terrain(instance);
  for (const District district : {District{0, 1}, District{123, 50}, District{7, terrain.city_count()}}) {
    const std::vector<City> cities = district.Cities(terrain);
    ASSERT_EQ(std::ssize(cities), district.size);
    const auto distance = [&](City city) {
      return SquaredDistance(terrain.spot(district.centre), terrain.spot(city));
    };
    const float rim = distance(std::ranges::max(cities, {}, distance));
    for (City city = 0; city < terrain.city_count(); ++city) {
      EXPECT_TRUE(std::ranges::binary_search(cities, city) || distance(city) >= rim) << city;
    }
  }
}

TEST(District, ConfinesACooling) {
  const Instance instance = RandomInstance(2000, 2000, 2);
  const Terrain terrain(instance);
  Random random(1);
  const District district{1000, 100};
  const Tour& before = terrain.greedy_tour();
  Contender contender{.tour = before};
  City cursor = terrain.city_count() - 1;  // as a cooling of the whole may leave it
  Stats stats;
  FieldSearch search(terrain, random);
  search.Confine(district);
  search.Cool({1}, 0, 1.1, 2 * SweepTicks(terrain), cursor, contender, stats);

  std::vector<Position> position(before.size());
  for (Position k = 0; k < std::ssize(before); ++k) position[before[k]] = k;
  int32_t new_edges = 0;
  for (Position k = 1; k < std::ssize(before); ++k) {
    new_edges += std::abs(position[contender.tour[k]] - position[contender.tour[k - 1]]) != 1 ? 1 : 0;
  }
  EXPECT_GT(new_edges, district.size / 10);
  EXPECT_LT(new_edges, 2 * district.size);
}

TEST(DistrictShare, GrowsTowardsAHalfOnceTheOrderHasSettled) {
  const Instance instance = RandomInstance(4000, 4000, 3);
  const Terrain terrain(instance);
  const auto share = [&](double seconds, RacePlan::Kind kind = RacePlan::Kind::kOpen) {
    return DistrictShare(terrain, {{}, BudgetTime::Seconds(seconds), kind});
  };
  EXPECT_EQ(share(15), 0);
  EXPECT_NEAR(share(32), 0.25, 0.01);
  EXPECT_NEAR(share(3600), 0.5, 0.01);
  EXPECT_EQ(share(3600, RacePlan::Kind::kIndependent), 0);

  const Instance middle = RandomInstance(2000, 2000, 3);
  EXPECT_EQ(DistrictShare(Terrain(middle), {{}, BudgetTime::Seconds(3600)}), 0);
}

TEST(PlanDistrict, StaysWithinTheTerrainAndTheTime) {
  const Instance instance = RandomInstance(4000, 4000, 3);
  const Terrain terrain(instance);
  Random random(1);
  const auto plan = [&](double seconds) {
    return PlanDistrict(terrain, terrain.greedy_tour(), kSecond, (1 + seconds) * kSecond, random);
  };
  EXPECT_FALSE(plan(-1).has_value());
  EXPECT_FALSE(plan(0.5).has_value());
  for (double seconds = 0.61; seconds < 100; seconds *= 1.1) {
    const RacePlan race = plan(seconds).value_or(RacePlan{});
    EXPECT_TRUE(!race.district.is_whole() && race.district.FitsIn(terrain));
    EXPECT_LE(race.start + race.length, (1 + seconds) * kSecond);
    EXPECT_GT(WithTurns(race, terrain.city_count(), terrain.unevenness(), {}).recoolings, 8);
  }
}

}  // namespace
}  // namespace thief::test
