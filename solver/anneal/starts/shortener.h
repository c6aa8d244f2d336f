#pragma once

#include <optional>
#include <utility>

#include "solver/anneal/starts/layers.h"
#include "solver/tour/lin_kernighan.h"

namespace thief {

// Makes each layer of a tour a short path by Chained Lin-Kernighan, in slices. The junction stays where it
// is. It removes the long edges that annealing, with its few cuts, would leave.
class Shortener {
 public:
  Shortener(const Terrain& terrain, Random& random) : terrain_(terrain), random_(random) {}

  // A tour of one layer is improved as it is. Two layers are first toured anew.
  void Begin(Layers layers, double kicks_per_city);
  // Works for about `allowance` ticks, and returns those used. In a hurry it takes the present layer as it
  // is.
  Ticks Step(Ticks allowance, bool hurry);
  bool is_layered() const { return layers_.junction > 0; }
  bool done() const { return layer_ == Layer::kNone; }

  // As far as it has got.
  Tour tour() const;
  Tour TakeTour() { return std::exchange(layers_.tour, {}); }  // once it is done

  void Transfer(StateArchive& archive);

 private:
  enum class Layer : uint8_t { kNone, kWhole, kTail, kBulk };

  // City 0 first. In a tour of two layers the junction is last.
  Tour LayerCities() const;
  Adjacency BuildSearch();

  const Terrain& terrain_;
  Random& random_;
  Layers layers_;
  Layer layer_ = Layer::kNone;
  double kicks_per_city_ = 0;
  std::vector<Point> points_;                  // of the present layer
  std::optional<ChainedLinKernighan> search_;  // none until the layer's first slice
};

}  // namespace thief
