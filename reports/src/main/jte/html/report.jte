@param Page page
@param Assets assets
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${assets.contentSecurityPolicy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.summary().verdict()}: ${page.brief(page.manifest().scenario())} on ${page.brief(page.manifest().device().name())}</title>
<link rel="icon" href="data:,">
<style>$unsafe{assets.style()}</style>
</head>
<body>
@template.html.summary(page)
<main>
@template.html.checks(page)
@template.html.timeline(page)
@for(TableView table : page.tables())
@template.html.analysis(table)
@endfor
<section id="device">
  <h2>Device and totals</h2>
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
