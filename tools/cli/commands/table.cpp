#include <memory>

#include "io/analysis/paper_table.h"
#include "io/files/status.h"
#include "io/terminal/console.h"
#include "tools/cli/campaign/chosen_runs.h"
#include "tools/cli/campaign/stored_rounding.h"
#include "tools/cli/options/command.h"

namespace thief {
namespace {

struct TableRequest {
  std::string campaign;
  std::string format = "markdown";
  std::vector<std::string> algorithms;
  std::string best_known;
  TableStyle style;
};

absl::StatusOr<int> PrintTable(const TableRequest& request) {
  if (request.style.longtable && request.format != "latex") {
    return absl::InvalidArgumentError("--longtable is for --format latex");
  }
  THIEF_ASSIGN_OR_RETURN(Campaign campaign, ReadChosenRuns(request.campaign, request.algorithms));
  THIEF_RETURN_IF_ERROR(UseBestKnownFile(request.best_known, campaign));
  NoteRoundingOf(campaign);
  NoteBudgetsOf(campaign);
  const auto markup = request.format == "latex" ? LatexTable : MarkdownTable;
  THIEF_RETURN_IF_ERROR(
      Print(request.format == "csv" ? CsvSummaryTable(campaign) : markup(campaign, request.style)));
  return kExitDone;
}

}  // namespace

Command TableCommand() {
  const auto request = std::make_shared<TableRequest>();
  return {"table",
          "Print a campaign's best, mean, deviation and gap as a table for a paper",
          "thief table study --format latex > results.tex",
          {
              {"DIR", "", "The campaign's folder", "", Text(&request->campaign), true},
              {"--format", "F", "markdown, latex (with booktabs) or csv", request->format,
               Choice(&request->format, {"markdown", "latex", "csv"})},
              ChosenAlgorithmsOption(&request->algorithms),
              {"--best-known", "FILE", "Other best known values than those that it was run with", "",
               Text(&request->best_known)},
              {"--decimals", "N", "Of objectives; csv has every digit", "2",
               Whole(&request->style.decimals, 0, 9)},
              {"--longtable", "", "For latex: a table that breaks across pages", "",
               Flag(&request->style.longtable)},
          },
          [request] { return PrintTable(*request); }};
}

}  // namespace thief
