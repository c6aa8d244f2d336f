#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "solver/anneal/controls/parameters.h"
#include "solver/anneal/moves/linked_tour.h"
#include "solver/base/cancellation.h"
#include "solver/geometry/delaunay.h"
#include "solver/model/solution.h"
#include "solver/packing/loot.h"

namespace thief {

// The instance and the parameters as the search reads them. Cities are renumbered along a Hilbert curve, so
// that near cities are near in memory. City 0 stays city 0, and items keep their numbers.
//
// Other cities at one address are one city here. That loses nothing: a tour that comes to an address twice
// does at least as well by taking everything the second time.
class Terrain {
 public:
  explicit Terrain(const Instance& instance, const Parameters& parameters = {},
                   const Cancellation& cancellation = {});

  const Instance& instance() const { return instance_; }
  const Parameters& parameters() const { return parameters_; }
  const Loot& loot() const { return loot_; }
  int32_t city_count() const { return static_cast<int32_t>(points_.size()); }
  const std::vector<Point>& points() const { return points_; }
  double Distance(City a, City b) const { return thief::Distance(points_[a], points_[b], rounding_); }

  Spot spot(City city) const {
    return {static_cast<float>(points_[city].x - middle_.x), static_cast<float>(points_[city].y - middle_.y)};
  }
  const Neighbours& neighbours(City city) const { return neighbours_[city]; }

  // Makes b follow a.
  void Link(LinkedTour& stops, City a, City b, float length) const {
    stops[a].link[kAfter] = b;
    stops[b].link[kBefore] = a;
    stops[a].linked_spot[kAfter] = spot(b);
    stops[b].linked_spot[kBefore] = spot(a);
    stops[a].length[kAfter] = stops[b].length[kBefore] = length;
  }

  // Asserts that the links make one tour, with the right lengths and rising labels. Returns its length.
  double AuditLinks(const LinkedTour& stops) const;

  // The length of a typical good edge at a city.
  float spacing(City city) const { return spacing_[city]; }

  // How much the spacing varies: its standard deviation over its mean.
  double unevenness() const { return unevenness_; }

  // A length as far as it says anything of the ground: no more than the width of the middle half of the
  // cities. Beyond that, one remote city would set every mean and every temperature.
  float Typical(float length) const { return std::min(length, width_); }
  float MeanLength(std::span<const float> lengths) const;  // of their typical parts

  const Tour& greedy_tour() const { return greedy_tour_; }
  Adjacency NeighbourLists() const;
  std::vector<float> Lengths(const Tour& tour) const { return LegLengths<float>(*this, tour); }

  Tour ToInstance(const Tour& tour) const;
  Tour FromInstance(const Tour& tour) const;

 private:
  void NumberCities();
  City NextTwin(City city) const { return next_twin_.empty() ? 0 : next_twin_[city]; }
  std::vector<City> OwnCities() const;  // by city of the instance
  void MeasureGround(const Adjacency& lists);

  const Instance& instance_;
  Parameters parameters_;
  Rounding rounding_;
  std::vector<City> instance_city_;  // the first at each address
  std::vector<City> next_twin_;      // by city of the instance; 0 ends the list. Empty with no twins
  std::vector<Point> points_;
  Loot loot_;
  Point middle_{};  // where spots are measured from
  std::vector<Neighbours> neighbours_;
  std::vector<float> spacing_;
  double unevenness_ = 0;
  float width_ = 0;
  Tour greedy_tour_;
};

}  // namespace thief
