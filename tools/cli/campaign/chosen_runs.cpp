#include "tools/cli/campaign/chosen_runs.h"

#include <algorithm>
#include <map>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/files/status.h"
#include "io/terminal/console.h"
#include "io/text/text.h"

namespace thief {

Option ChosenAlgorithmsOption(std::vector<std::string>* names, const std::string& default_text) {
  return {"--algorithms", "A,B", "Take only the runs under these names", default_text, Texts(names)};
}

absl::StatusOr<Campaign> ReadChosenRuns(const std::string& folder,
                                        const std::vector<std::string>& algorithms) {
  THIEF_ASSIGN_OR_RETURN(Campaign campaign, CampaignFolder(folder).Read());
  if (campaign.runs.empty()) return absl::InvalidArgumentError(folder + ": holds no finished run");
  if (algorithms.empty()) return campaign;
  std::set<std::string> present;
  for (const FinishedRun& run : campaign.runs) present.insert(run.id.algorithm);
  std::set<std::string> chosen;
  for (const std::string& list : algorithms) {
    std::vector<std::string> names = {list};
    if (!present.contains(list)) names = absl::StrSplit(list, ',');
    for (std::string& name : names) {
      absl::StripAsciiWhitespace(&name);
      chosen.insert(name);
      if (present.contains(name)) continue;
      return absl::InvalidArgumentError(absl::StrCat(folder, ": holds no finished run of ", Quoted(name),
                                                     ", only of ", absl::StrJoin(present, ", ")));
    }
  }
  std::erase_if(campaign.runs, [&](const FinishedRun& run) { return !chosen.contains(run.id.algorithm); });
  return campaign;
}

void NoteMissingValues(const std::string& path, const BestKnown& values,
                       const std::set<std::string>& instances) {
  const auto lacks_value = [&](const std::string& name) { return !values.contains(name); };
  const auto count = std::ranges::count_if(instances, lacks_value);
  if (count == 0) return;
  Tell(absl::StrCat("note: ", path, " has no value for ", count, " of the instances; the first is ",
                    *std::ranges::find_if(instances, lacks_value)));
}

absl::Status UseBestKnownFile(const std::string& path, Campaign& campaign) {
  if (path.empty()) return absl::OkStatus();
  THIEF_ASSIGN_OR_RETURN(BestKnown values, ReadBestKnown(path));
  std::set<std::string> names;
  for (const FinishedRun& run : campaign.runs) names.insert(run.id.instance);
  NoteMissingValues(path, values, names);
  campaign.UseBestKnown(std::move(values));
  return absl::OkStatus();
}

void NoteBudgetsOf(const Campaign& campaign) {
  std::set<std::string> own;
  for (const FinishedRun& run : campaign.runs) {
    if (!run.imported()) own.insert(run.id.algorithm);
  }
  std::map<std::string, std::vector<std::string>> by_budget;
  for (const std::string& name : own) {
    by_budget[DescribeSettings({campaign.SettingsOf(name).budget, "", {}})].push_back(name);
  }
  if (by_budget.size() < 2) return;
  std::vector<std::string> parts;
  parts.reserve(by_budget.size());
  for (const auto& [budget, names] : by_budget)
    parts.push_back(budget + " for " + absl::StrJoin(names, ", "));
  Tell("note: the budgets differ: " + absl::StrJoin(parts, "; "));
}

}  // namespace thief
