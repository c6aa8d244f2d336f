#include "solver/anneal/moves/exchange.h"

#include <gtest/gtest.h>

#include "solver/anneal/field/field_tour.h"
#include "solver/anneal/lumpy/exact_tour.h"
#include "tests/solver/anneal/tours.h"

namespace thief::test {
namespace {

TEST(ExchangeSearch, MakesShallowAndDeepMovesAndTheSameOnesWithEveryKernelSet) {
  const Instance instance = test::RandomInstance(80, 160, 3);
  const Terrain terrain(instance);
  std::set<std::pair<Tour, Plan>> results;
  for (const Kernels& kernels : SupportedKernels()) {
    Random random(3);
    ExactTour model(terrain, random, kernels);
    model.Load(terrain.greedy_tour(), Plan(instance.items.size()));
    ExchangeSearch search(terrain, model, random, kernels);
    std::set<int> sizes;
    for (int step = 0; step < 20000; ++step) {
      const Tour before(model.order().begin(), model.order().end());
      const City city = random.Below(80);
      if (!search.Propose(city, step % 2 == 0 ? kBefore : kAfter, 200 * random.Uniform())) continue;
      ASSERT_EQ(model.order(), Moved(before, search.move()));
      sizes.insert(search.move().size);
    }
    EXPECT_TRUE(Holds(terrain, model.stops(), model.order()));
    EXPECT_GE(std::ssize(sizes), 5) << kernels.name;
    results.emplace(model.order(), model.plan());
  }
  EXPECT_EQ(results.size(), 1);
}

// Refuses every move, and notes the most leeway that one had, as a length at its earliest cut.
struct LeewayGauge : FieldTour {
  using FieldTour::FieldTour;
  bool Try(const Move& move, float leeway) {
    longest = std::max(longest, leeway / stops()[move.from].rate);
    return false;
  }
  float longest = 0;
};

TEST(ExchangeSearch, CarriesNoLeewayFromTheLoadedEndToTheEmptyPartIfThrifty) {
  constexpr float kLength = 100;
  const Instance instance = RandomInstance(300, 1500, 3);
  const Terrain terrain(instance);
  const Contender start = PackedGreedy(terrain);
  const auto longest_leeway = [&](bool thrifty) {
    Random random(1);
    LeewayGauge model(terrain, random);
    model.Load(start.tour, start.dial);
    ExchangeSearch search(terrain, model, random);
    search.set_thrifty(thrifty);
    for (const City city : start.tour) search.Propose(city, kBefore, kLength * model.stops()[city].rate);
    return model.longest;
  };
  EXPECT_GT(longest_leeway(false), 1.2F * kLength);
  EXPECT_NEAR(longest_leeway(true), kLength, 0.01);
}

TEST(HeatCeiling, HoldsTheTemperatureButLeavesTheLoadedEndFluid) {
  EXPECT_GT(HeatCeiling(1), Parameters{}.most_deepening_heat);
  EXPECT_FLOAT_EQ(3 * HeatCeiling(3), HeatCeiling(1));
  EXPECT_EQ(HeatCeiling(10), HeatCeiling(100));
}

TEST(Kernels, GiveTheSameDelayToTheBit) {
  Random random(4);
  std::array<std::array<float, 50>, 3> columns{};
  for (auto& column : columns) std::ranges::generate(column, [&] { return random.Uniform(); });
  for (int32_t count = 0; count <= 50 - kStretchPadding; ++count) {
    const Stretch stretch{columns[0].data(), columns[1].data(), columns[2].data(), count};
    const float reference = SupportedKernels().front().delay(stretch, 1, -0.9F);
    for (const Kernels& kernels : SupportedKernels()) EXPECT_EQ(kernels.delay(stretch, 1, -0.9F), reference);
  }
}

}  // namespace
}  // namespace thief::test
