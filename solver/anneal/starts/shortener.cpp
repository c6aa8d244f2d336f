#include "solver/anneal/starts/shortener.h"

#include <algorithm>

#include "solver/tour/greedy_tour.h"

namespace thief {
namespace {

constexpr double kMostKicksPerCity = 1e6;  // for stored states
constexpr double kTailKickFactor = 3;      // the tail's edges cost several times as much

}  // namespace

void Shortener::Begin(Layers layers, double kicks_per_city) {
  layers_ = std::move(layers);
  layer_ = layers_.junction > 0 ? Layer::kTail : Layer::kWhole;
  kicks_per_city_ = kicks_per_city;
  search_.reset();
}

Tour Shortener::LayerCities() const {
  const auto junction = layers_.tour.begin() + layers_.junction;
  if (layer_ == Layer::kBulk) return {layers_.tour.begin(), junction + 1};
  Tour cities{0};
  cities.insert(cities.end(), layers_.tour.rbegin(), std::make_reverse_iterator(junction));
  return cities;
}

Adjacency Shortener::BuildSearch() {
  const bool whole = layer_ == Layer::kWhole;
  points_.clear();
  for (const City city : whole ? Tour() : LayerCities()) points_.push_back(terrain_.points()[city]);
  Adjacency lists = whole ? terrain_.NeighbourLists() : NeighbourLists(points_, kNeighbours);
  search_.emplace(whole ? terrain_.points() : points_, terrain_.instance().rounding, lists,
                  whole ? 0 : static_cast<City>(points_.size() - 1));
  return lists;
}

Ticks Shortener::Step(Ticks allowance, bool hurry) {
  if (!search_) {
    const Adjacency lists = BuildSearch();
    Tour start = layers_.tour;
    if (layer_ != Layer::kWhole) {
      start = GreedyTourByRows(points_, lists);
      std::reverse(std::ranges::find(start, std::ssize(start) - 1), start.end());
    }
    const double kicks = kicks_per_city_ * (layer_ == Layer::kTail ? kTailKickFactor : 1);
    search_->Start(start, static_cast<int64_t>(kicks * static_cast<double>(start.size())), random_.Next());
    return (layer_ == Layer::kWhole ? 200 : kLayerTicksPerCity) * std::ssize(start);
  }
  const Ticks work = hurry ? 0 : search_->Run(allowance);
  if (!hurry && !search_->done()) return work;
  layers_.tour = tour();
  layer_ = layer_ == Layer::kTail ? Layer::kBulk : Layer::kNone;
  search_.reset();
  points_ = std::vector<Point>();  // frees them, which clear() would not
  return work + 20 * Ticks{terrain_.city_count()};
}

Tour Shortener::tour() const {
  if (!search_) return layers_.tour;
  if (layer_ == Layer::kWhole) return search_->tour();
  const Tour cities = LayerCities();
  Tour path = search_->tour();
  if (path.back() != std::ssize(path) - 1) path = Reversed(std::move(path));
  Tour tour = layers_.tour;
  for (size_t i = 1; i < path.size(); ++i)
    tour[layer_ == Layer::kBulk ? i : tour.size() - i] = cities[path[i]];
  return tour;
}

void Shortener::Transfer(StateArchive& archive) {
  archive(layer_);
  archive.Require(layer_ <= Layer::kBulk, "the layer is unknown");
  if (done()) return;
  bool searching = search_.has_value();
  archive(layers_, kicks_per_city_, searching);
  archive.Require(IsTour(layers_.tour, terrain_.city_count()) && layers_.junction >= 0 &&
                      layers_.junction < terrain_.city_count() &&
                      (layers_.junction == 0) == (layer_ == Layer::kWhole) && kicks_per_city_ >= 0 &&
                      kicks_per_city_ <= kMostKicksPerCity,
                  "the layers are invalid");
  if (!searching) return;
  if (archive.loading()) BuildSearch();
  archive(*search_);
  archive.Require(!search_->tour().empty(), "the tour in the making is missing");
}

}  // namespace thief
