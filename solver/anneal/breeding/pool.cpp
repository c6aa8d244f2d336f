#include "solver/anneal/breeding/pool.h"

#include <algorithm>

#include "solver/base/portable_math.h"

namespace thief {
namespace {

// The share of the edges that differ, and the share of the tour by which the mean city has moved.
double Difference(const std::vector<Position>& position, const Tour& tour) {
  int64_t edges = 0;
  int64_t shifts = 0;
  for (Position k = 1; k < std::ssize(tour); ++k) {
    edges += std::abs(position[tour[k]] - position[tour[k - 1]]) != 1 ? 1 : 0;
    shifts += std::abs(position[tour[k]] - k);
  }
  const auto count = static_cast<double>(tour.size());
  return (static_cast<double>(edges) + static_cast<double>(shifts) / count) / count;
}

}  // namespace

size_t Pool::RoomFor(const Terrain& terrain, double wanted) {
  constexpr double kMostBytes = 4e6;
  const double bytes = 4.0 * terrain.city_count() + terrain.instance().item_count();
  return static_cast<size_t>(std::max(std::min(wanted, kMostBytes / bytes), 1.0));
}

size_t Pool::Draw(Random& random, double pressure) const {
  const double share = PortablePow(std::max(random.Uniform(), 1e-9), pressure);
  return std::min(static_cast<size_t>(share * static_cast<double>(size())), size() - 1);
}

void Pool::Add(Contender contender) {
  const auto place =
      std::ranges::upper_bound(members_, contender.objective, std::greater(), &Contender::objective);
  members_.insert(place, std::move(contender));
}

Contender Pool::TakeBest() {
  Contender best = std::move(members_.front());
  members_.erase(members_.begin());
  return best;
}

void Pool::Replace(size_t rank, Contender contender) {
  members_.erase(members_.begin() + static_cast<ptrdiff_t>(rank));
  Add(std::move(contender));
}

Ticks Pool::Thin(size_t size, double radius) {
  std::vector<Position> position(terrain_.city_count());
  Ticks work = 0;
  for (size_t rank = 0; rank + 1 < std::min(size, members_.size()); ++rank) {
    for (Position k = 0; k < terrain_.city_count(); ++k) position[members_[rank].tour[k]] = k;
    work += 2 * static_cast<Ticks>(members_.size() - rank) * terrain_.city_count();
    const auto is_near = [&](const Contender& other) { return Difference(position, other.tour) <= radius; };
    members_.erase(
        std::remove_if(members_.begin() + static_cast<ptrdiff_t>(rank) + 1, members_.end(), is_near),
        members_.end());
  }
  if (members_.size() > size) members_.resize(size);
  return work;
}

void Pool::Transfer(StateArchive& archive) {
  archive(members_);
  const auto is_sound = [&](const Contender& member) { return member.packed && IsValid(terrain_, member); };
  archive.Require(!archive.loading() || std::ranges::all_of(members_, is_sound),
                  "a tour of the pool is invalid");
}

}  // namespace thief
