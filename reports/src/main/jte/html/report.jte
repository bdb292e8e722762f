@param Page page
@param Assets assets
<!DOCTYPE html>
<html lang="en">
@template.html.head(assets, @`${page.summary().verdict()}: ${page.brief(page.manifest().scenario())} on ${page.brief(page.manifest().device().name())}`)
<body>
@template.html.summary(page)
<main>
@template.html.checks(page)
@template.html.faults(page)
@template.html.timeline(page.traces().samples(), PlotData.of(page), page.dataFiles())
@if(page.isCircuit())
@template.html.modules(page)
@endif
@for(TableView table : page.tables())
@template.html.analysis(table, "analyses/" + table.analysis().name() + ".csv")
@endfor
<section id="device">
  <h2>${page.isCircuit() ? "Bus" : "Device and totals"}</h2>
  @template.html.facts(page, Facts.ofDevice(page.result()))
</section>
@template.html.steps(page)
@template.html.prompts(page)
@template.html.provenance(page)
</main>
<footer>
  Written by cellrig. Positive current charges. Plots by uPlot, under the MIT licence.
  @if(page.shortened())
  <span id="shortened">Long texts, lists and charts were shortened to keep this file small; <code>result.json</code>, <code>events.jsonl</code>, <code>analyses/</code> and <code>inputs/</code> have them whole.</span>
  @endif
</footer>
<script>$unsafe{assets.script()}</script>
</body>
</html>
