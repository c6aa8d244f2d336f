// The two tour models against naive ones, over random sequences of moves.

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <set>

#include "solver/anneal/exact_tour.h"
#include "solver/anneal/exchange.h"
#include "solver/anneal/field_tour.h"
#include "tests/support/instances.h"

namespace thief {
namespace {

constexpr float kAnyLoss = std::numeric_limits<float>::infinity();

// Cuts at all scales, with the segments in any order and direction.
Move RandomMove(const Tour& tour, Random& random) {
  const auto count = static_cast<int32_t>(tour.size());
  const int32_t window = std::max(kMostCuts, count >> random.Below(6));
  const Position start = random.Below(count - window + 1);
  std::set<Position> chosen;
  for (const size_t wanted = 2 + random.Below(kMostCuts - 1); chosen.size() < wanted;) {
    chosen.insert(start + random.Below(window));
  }
  const std::vector<Position> cuts(chosen.begin(), chosen.end());
  Move move{tour[cuts.front()], tour[(cuts.back() + 1) % count], static_cast<int>(cuts.size()) - 1, {}};
  for (int i = 0; i < move.size; ++i) {
    move.segments[i] = {tour[cuts[i] + 1], tour[cuts[i + 1]], static_cast<uint8_t>(i), random.Below(2) == 0};
  }
  random.Shuffle(std::span(move.segments).first(move.size));
  return move;
}

Tour Moved(const Tour& tour, const Move& move) {
  const auto at = [&](City city) { return std::ranges::find(tour, city); };
  Tour moved = tour;
  auto out = moved.begin() + (at(move.from) - tour.begin()) + 1;
  for (const Segment& segment : move) {
    out = segment.reversed ? std::reverse_copy(at(segment.first), at(segment.last) + 1, out)
                           : std::copy(at(segment.first), at(segment.last) + 1, out);
  }
  return moved;
}

bool Holds(const Terrain& terrain, const LinkedTour& stops, const Tour& tour) {
  for (size_t k = 0; k < tour.size(); ++k) {
    const City next = tour[(k + 1) % tour.size()];
    const Stop& a = stops[tour[k]];
    const Stop& b = stops[next];
    const auto length = static_cast<float>(terrain.Distance(tour[k], next));
    if (a.link[kAfter] != next || b.link[kBefore] != tour[k] || a.length[kAfter] != length ||
        b.length[kBefore] != length || a.linked_spot[kAfter].x != terrain.spot(next).x ||
        b.linked_spot[kBefore].y != terrain.spot(tour[k]).y || (next != 0 && a.label >= b.label)) {
      return false;
    }
  }
  return true;
}

// The objective less the penalty, from scratch. The thief may slow below the minimum speed.
double NaiveValue(const Terrain& terrain, ExactTour& model) {
  const Instance& instance = terrain.instance();
  const Tour tour = terrain.ToInstance(model.order());
  double value = 0;
  Weight load = 0;
  for (size_t k = 0; k < tour.size(); ++k) {
    for (ItemId id = 0; id < instance.item_count(); ++id) {
      if (instance.items[id].city != tour[k] || model.plan()[id] == 0) continue;
      load += instance.items[id].weight;
      value += instance.items[id].profit;
    }
    value -= instance.renting_ratio * instance.Distance(tour[k], tour[(k + 1) % tour.size()]) /
             instance.Speed(load);
  }
  return value - model.capacity().Penalty(load - instance.capacity);
}

TEST(ExactTour, AcceptsAChangeJustWhenItsTrueLossIsAllowed) {
  for (uint64_t seed = 1; seed <= 4; ++seed) {
    Instance instance = test::RandomInstance(40, 100, seed);
    instance.renting_ratio /= 5;
    const Terrain terrain(instance);
    Random random(seed);
    Random inner;
    ExactTour model(terrain, inner);
    model.capacity() = {.lambda = 0.2, .stiffness = 1e-3};
    model.Load(terrain.greedy_tour(), Plan(instance.items.size()));
    int repacks = 0;
    for (int step = 0; step < 300; ++step) {
      model.Refresh();
      const Move move = RandomMove(model.order(), random);
      std::vector<ExactTour::Flip> flips;
      for (const City city : {move.from, move.segments[0].last}) {
        const auto items = terrain.loot().items(city);
        if (!items.empty()) flips.push_back({city, items[random.Below(static_cast<int32_t>(items.size()))]});
      }
      const auto attempt = [&](ExactTour& on, double leeway) {
        inner = Random(step);
        return step % 3 == 0 ? on.TryFlips(flips, leeway) : on.Try(move, leeway);
      };
      ExactTour after = model;
      if (!attempt(after, kAnyLoss)) continue;  // too heavy to move
      ASSERT_EQ(after.order(), step % 3 == 0 ? model.order() : Moved(model.order(), move));
      repacks += step % 3 != 0 && after.plan() != model.plan() ? 1 : 0;
      const double loss = NaiveValue(terrain, model) - NaiveValue(terrain, after);
      const double rounding = 0.2 + 1e-4 * std::abs(loss);
      ASSERT_FALSE(attempt(model, loss - rounding)) << seed << " " << step;
      ASSERT_TRUE(attempt(model, loss + rounding)) << seed << " " << step;
      ASSERT_TRUE(Holds(terrain, model.stops(), model.order()));
    }
    EXPECT_GT(repacks, 20);
  }
}

double NaiveCost(const Terrain& terrain, const Field& field, const Tour& tour) {
  double cost = 0;
  for (size_t k = 0; k < tour.size(); ++k) {
    const Field::Values here = field.At(static_cast<float>(k));
    cost += here[Field::kRate] * terrain.Distance(tour[k], tour[(k + 1) % tour.size()]) -
            terrain.loot().At(tour[k], here[Field::kPrice]).surplus;
  }
  return cost;
}

TEST(FieldTour, PricesMovesCloseToASumOverAllPositions) {
  const Instance instance = test::RandomInstance(600, 3000, 1);
  const Terrain terrain(instance);
  Random random(1);
  FieldTour model(terrain, random);
  model.Load(terrain.greedy_tour(), {});
  Field field(terrain);
  field.Fit(model.packing());
  const double edge_cost =
      model.stops()[1].rate * TourLength(instance, terrain.ToInstance(model.order())) / 600;
  int wrong = 0;
  for (int step = 0; step < 500; ++step) {
    const Move move = RandomMove(model.order(), random);
    const double loss =
        NaiveCost(terrain, field, Moved(model.order(), move)) - NaiveCost(terrain, field, model.order());
    const double margin = 0.3 * edge_cost + 0.02 * std::abs(loss);
    // A long move that barely passes is taken only now and then.
    const auto accepts = [&](double leeway) {
      for (int tries = 0; tries < 80; ++tries) {
        if (FieldTour(model).Try(move, leeway)) return true;
      }
      return false;
    };
    wrong += FieldTour(model).Try(move, loss - margin) || !accepts(loss + margin) ? 1 : 0;
  }
  EXPECT_LE(wrong, 10);
}

TEST(FieldTour, LetsLessOfAShorteningPayForDisorderWithLessCredit) {
  const Instance instance = test::RandomInstance(600, 3000, 1);
  const Terrain terrain(instance);
  Random random(1);
  Random inner;
  FieldTour model(terrain, inner);
  Tour tour = terrain.greedy_tour();
  random.Shuffle(std::span(tour).subspan(1));
  model.Load(tour, {});
  int held_back = 0;
  for (int step = 0; step < 500; ++step) {
    const Move move = RandomMove(tour, random);
    const auto accepts = [&](float credit) {
      inner = Random(step);
      FieldTour copy = model;
      copy.set_steering({.credit = credit});
      return copy.Try(move, 0);
    };
    ASSERT_LE(accepts(0), accepts(1)) << step;
    held_back += accepts(0) != accepts(1) ? 1 : 0;
  }
  EXPECT_GT(held_back, 10);
}

TEST(FieldTour, StaysATourThroughMovesAndUndoes) {
  const Instance instance = test::RandomInstance(200, 400, 2);
  const Terrain terrain(instance);
  Random random(2);
  FieldTour model(terrain, random);
  Tour tour = terrain.greedy_tour();
  model.Load(tour, {});
  int undone = 0;
  for (int round = 0; round < 100; ++round) {
    model.Mark();
    ASSERT_FALSE(model.SinceMark().has_value());
    const Tour marked = tour;
    for (int step = 0; step < 20; ++step) {
      const Move move = RandomMove(tour, random);
      if (model.Try(move, 1e30F)) tour = Moved(tour, move);
      ASSERT_TRUE(Holds(terrain, model.stops(), tour));
    }
    if (!model.can_undo()) continue;
    ++undone;
    model.Undo();
    ASSERT_TRUE(Holds(terrain, model.stops(), marked));
    model.Redo();
    ASSERT_TRUE(Holds(terrain, model.stops(), tour));
  }
  EXPECT_GT(undone, 90);
}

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
}  // namespace thief
