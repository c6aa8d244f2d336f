#include "solver/tour/greedy_tour.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>
#include <utility>

namespace thief {
namespace {

constexpr City kNone = -1;
constexpr int kEndNeighbours = 6;

// Disjoint paths that cover the cities.
class Paths {
 public:
  explicit Paths(size_t count) : links_(count, {kNone, kNone}), far_end_(count) {
    std::iota(far_end_.begin(), far_end_.end(), 0);
  }

  bool IsEnd(City city) const { return links_[city][1] == kNone; }

  void JoinIfPossible(City a, City b) {
    if (!IsEnd(a) || !IsEnd(b) || far_end_[a] == b) return;
    links_[a][links_[a][0] == kNone ? 0 : 1] = b;
    links_[b][links_[b][0] == kNone ? 0 : 1] = a;
    const City end_a = far_end_[a];
    const City end_b = far_end_[b];
    far_end_[end_a] = end_b;
    far_end_[end_b] = end_a;
    ++joins_;
  }

  bool IsOnePath() const { return joins_ + 1 == links_.size(); }

  Tour Walk(City end) const {
    Tour path;
    path.reserve(links_.size());
    for (City previous = kNone, city = end; path.size() < links_.size();) {
      path.push_back(city);
      previous = std::exchange(city, links_[city][links_[city][0] == previous ? 1 : 0]);
    }
    return path;
  }

 private:
  std::vector<std::array<City, 2>> links_;
  std::vector<City> far_end_;
  size_t joins_ = 0;
};

// `neighbours` and `points` go by index into `ends`.
void JoinNearest(Paths& paths, std::span<const City> ends, std::span<const Point> points,
                 const Adjacency& neighbours, const Cancellation& cancellation) {
  std::vector<std::tuple<float, City, City>> edges;
  edges.reserve(ends.size() * kEndNeighbours);  // growing would hold two copies, and spare room costs no page
  for (City a = 0; a < std::ssize(ends); ++a) {
    for (const City b : neighbours[a].first(std::min<size_t>(kEndNeighbours, neighbours[a].size()))) {
      if (a < b) edges.emplace_back(Distance(points[a], points[b], Rounding::kNone), ends[a], ends[b]);
    }
  }
  size_t comparisons = 0;
  std::ranges::sort(edges, [&](const auto& a, const auto& b) {
    if (++comparisons % (1 << 18) == 0) cancellation.Check();
    return a < b;
  });
  for (const auto& [length, a, b] : edges) paths.JoinIfPossible(a, b);
}

}  // namespace

Tour GreedyTourByRows(std::span<const Point> points, const Adjacency& neighbours,
                      const Cancellation& cancellation) {
  std::vector<City> by_row(points.size());
  std::iota(by_row.begin(), by_row.end(), 0);
  std::ranges::sort(by_row, {}, [&](City city) { return std::tuple(points[city].y, points[city].x, city); });
  std::vector<City> rank(points.size());
  for (City i = 0; i < std::ssize(by_row); ++i) rank[by_row[i]] = i;

  std::vector<Point> ranked_points;
  std::vector<int32_t> first{0};
  std::vector<City> lists;
  ranked_points.reserve(points.size());
  first.reserve(points.size() + 1);
  lists.reserve(points.size() * neighbours[0].size());
  for (const City city : by_row) {
    ranked_points.push_back(points[city]);
    for (const City near : neighbours[city]) lists.push_back(rank[near]);
    first.push_back(static_cast<int32_t>(lists.size()));
  }
  Tour tour = GreedyTour(ranked_points, {std::move(first), std::move(lists)}, cancellation);
  for (City& city : tour) city = by_row[city];
  return RotatedToStart(std::move(tour));
}

Tour GreedyTour(std::span<const Point> points, const Adjacency& neighbours,
                const Cancellation& cancellation) {
  Paths paths(points.size());
  std::vector<City> ends(points.size());
  std::iota(ends.begin(), ends.end(), 0);
  JoinNearest(paths, ends, points, neighbours, cancellation);
  // Each further round joins at least the first end, all of whose neighbours come later in the list.
  while (true) {
    std::erase_if(ends, [&](City city) { return !paths.IsEnd(city); });
    if (paths.IsOnePath()) return RotatedToStart(paths.Walk(ends.front()));
    std::vector<Point> end_points(ends.size());
    std::ranges::transform(ends, end_points.begin(), [&](City city) { return points[city]; });
    JoinNearest(paths, ends, end_points, NeighbourLists(end_points, kEndNeighbours, cancellation),
                cancellation);
  }
}

}  // namespace thief
