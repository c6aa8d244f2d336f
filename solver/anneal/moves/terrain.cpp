#include "solver/anneal/moves/terrain.h"

#include <algorithm>
#include <limits>
#include <tuple>

#include "solver/anneal/controls/scales.h"
#include "solver/base/invariant.h"
#include "solver/geometry/hilbert_order.h"
#include "solver/tour/greedy_tour.h"

namespace thief {
namespace {

constexpr size_t kSpacingNeighbours = 4;  // a good tour seldom needs a farther one
constexpr float kMeanSpacingShare = 0.08F;

float MiddleWidth(std::span<const Point> points) {
  double width = 0;
  std::vector<double> values(points.size());
  for (double Point::*const axis : {&Point::x, &Point::y}) {
    std::ranges::transform(points, values.begin(), axis);
    const auto quartile = [&](size_t number) {
      const auto at = values.begin() + static_cast<ptrdiff_t>(number * values.size() / 4);
      std::ranges::nth_element(values, at);
      return *at;
    };
    const double low = quartile(1);
    width += quartile(3) - low;
  }
  return static_cast<float>(width);
}

}  // namespace

Terrain::Terrain(const Instance& instance, const Parameters& parameters, const Cancellation& cancellation)
    : instance_(instance), parameters_(parameters), rounding_(instance.rounding) {
  NumberCities();
  cancellation.Check();
  loot_ = Loot(instance, OwnCities());
  cancellation.Check();
  const Adjacency lists = thief::NeighbourLists(points_, kNeighbours, cancellation);
  greedy_tour_ = GreedyTourByRows(points_, lists, cancellation);
  MeasureGround(lists);
}

void Terrain::NumberCities() {
  const std::vector<Point>& cities = instance_.cities;
  std::vector<std::tuple<double, double, City>> sorted;
  sorted.reserve(cities.size());
  for (City city = 1; city < std::ssize(cities); ++city)
    sorted.emplace_back(cities[city].x, cities[city].y, city);
  std::ranges::sort(sorted);
  std::vector<uint8_t> is_twin(cities.size());
  for (size_t i = 1; i < sorted.size(); ++i) {
    const City before = std::get<City>(sorted[i - 1]);
    const City city = std::get<City>(sorted[i]);
    if (cities[before] != cities[city]) continue;
    next_twin_.resize(cities.size());
    next_twin_[before] = city;
    is_twin[city] = 1;
  }
  instance_city_.reserve(cities.size());
  points_.reserve(cities.size());
  for (const City first : RotatedToStart(HilbertOrder(cities))) {
    if (is_twin[first] != 0) continue;
    instance_city_.push_back(first);
    points_.push_back(cities[first]);
  }
}

std::vector<City> Terrain::OwnCities() const {
  std::vector<City> own_city(instance_.cities.size());
  for (City own = 0; own < city_count(); ++own) {
    for (City city = instance_city_[own]; city != 0; city = NextTwin(city)) own_city[city] = own;
  }
  return own_city;
}

void Terrain::MeasureGround(const Adjacency& lists) {
  width_ = MiddleWidth(points_);
  neighbours_.resize(points_.size());
  spacing_.resize(points_.size());
  middle_ = points_[points_.size() / 2];
  float mean_spacing = 0;
  for (City city = 0; city < city_count(); ++city) {
    Neighbours& near = neighbours_[city];
    near.city.fill(city);
    near.distance.fill(std::numeric_limits<float>::infinity());
    for (size_t i = 0; i < lists[city].size(); ++i) {
      near.city[i] = lists[city][i];
      near.distance[i] = static_cast<float>(Distance(city, near.city[i]));
    }
    const size_t nearest = std::min(kSpacingNeighbours, lists[city].size());
    for (size_t i = 0; i < nearest; ++i) spacing_[city] += Typical(near.distance[i]) / nearest;
    mean_spacing += spacing_[city] / city_count();
  }
  // Drawn towards the mean, or the tightest clusters would never melt.
  double variance = 0;
  for (float& spacing : spacing_) {
    spacing += kMeanSpacingShare * (mean_spacing - spacing);
    variance += double{spacing - mean_spacing} * (spacing - mean_spacing) / city_count();
  }
  unevenness_ = mean_spacing > 0 ? std::sqrt(variance) / mean_spacing : 0;
}

float Terrain::MeanLength(std::span<const float> lengths) const {
  double sum = 0;
  for (const float length : lengths) sum += Typical(length);
  return static_cast<float>(sum / static_cast<double>(lengths.size()));
}

Adjacency Terrain::NeighbourLists() const {
  constexpr int kFewNeighbours = 5;  // to save memory
  const int count = std::min(city_count() > kManyCities ? kFewNeighbours : kNeighbours, city_count() - 1);
  std::vector<int32_t> first{0};
  std::vector<City> cities;
  cities.reserve(neighbours_.size() * count);
  for (const Neighbours& near : neighbours_) {
    cities.insert(cities.end(), near.city.begin(), near.city.begin() + count);
    first.push_back(first.back() + count);
  }
  return {std::move(first), std::move(cities)};
}

double Terrain::AuditLinks(const LinkedTour& stops) const {
  double length = 0;
  City city = 0;
  for (int32_t left = city_count(); left > 0; --left) {
    const Stop& stop = stops[city];
    [[maybe_unused]] const Stop& next = stops[stop.link[kAfter]];
    assert((stop.link[kAfter] == 0) == (left == 1));
    assert(next.link[kBefore] == city && next.length[kBefore] == stop.length[kAfter]);
    assert(stop.length[kAfter] == static_cast<float>(Distance(city, stop.link[kAfter])));
    assert(stop.linked_spot[kAfter] == spot(stop.link[kAfter]) && next.linked_spot[kBefore] == spot(city));
    assert(left == 1 || stop.label < next.label);
    length += stop.length[kAfter];
    city = stop.link[kAfter];
  }
  return length;
}

Tour Terrain::ToInstance(const Tour& tour) const {
  Tour cities;
  cities.reserve(instance_.cities.size());
  for (const City own : tour) {
    cities.push_back(instance_city_[own]);
    while (NextTwin(cities.back()) != 0) cities.push_back(NextTwin(cities.back()));
  }
  return cities;
}

// Each address keeps the place of its last visit.
Tour Terrain::FromInstance(const Tour& tour) const {
  const std::vector<City> own_city = OwnCities();
  Tour backwards;
  std::vector<uint8_t> seen(points_.size());
  for (auto city = tour.rbegin(); city != tour.rend(); ++city) {
    if (std::exchange(seen[own_city[*city]], 1) == 0) backwards.push_back(own_city[*city]);
  }
  return {backwards.rbegin(), backwards.rend()};
}

}  // namespace thief
