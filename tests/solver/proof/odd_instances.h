#pragma once

#include "tests/support/instances.h"

namespace thief::test {

// A small instance, with a few oddities drawn from the seed.
inline Instance OddInstance(int most_cities, int most_items, uint64_t seed) {
  Random random(seed);
  const int cities = seed % 8 == 0 ? 1 + random.Below(most_cities) : most_cities - random.Below(2);
  Instance instance = RandomInstance(std::max(cities, 2), 1 + random.Below(most_items), seed);
  instance.cities.resize(cities);
  instance.rounding = static_cast<Rounding>(seed % 3);
  const auto odd = [&] { return random.Below(7) == 0; };
  const auto rare = [&] { return random.Below(49) == 0; };
  const auto any_city = [&]() -> Point& { return instance.cities[random.Below(cities)]; };
  // So close that rounding breaks the triangle inequality, and makes legs of no length.
  const double shrink = odd() ? 400 : 1;
  for (Point& city : instance.cities) city = {city.x / shrink, city.y / shrink};
  instance.renting_ratio *= shrink;
  if (odd()) instance.renting_ratio *= 20;  // a negative optimum
  if (odd()) instance.renting_ratio /= 300;
  if (rare()) instance.renting_ratio = 0;
  if (odd()) instance.min_speed = random.Below(2) == 0 ? instance.max_speed : 0.01;
  if (odd()) instance.capacity = random.Below(3) * instance.capacity * 2;
  for (int twins = odd() ? 3 : 0; twins > 0; --twins) {
    const Point twin = any_city();
    any_city() = twin;
  }
  if (odd()) any_city().x += 1e5;
  const bool fractional = odd();
  const bool alike = odd();
  const Weight similar = odd() ? 2 * instance.capacity / (3 + random.Below(6)) : 0;
  for (Item& item : instance.items) {
    if (similar > 0) item.weight = similar + random.Below(3);
    if (alike) item.profit = 2 * static_cast<double>(item.weight);
    if (fractional) item.profit *= random.Uniform();
    if (rare()) item.profit = -item.profit;
    if (rare()) item.weight = 0;
    if (odd() || item.city >= cities) item.city = random.Below(cities);
  }
  return instance;
}

}  // namespace thief::test
