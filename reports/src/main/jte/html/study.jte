@param StudyPage page
@param Assets assets
<!DOCTYPE html>
<html lang="en">
@template.html.head(assets, @`${page.table().analysis().name()}: ${page.name()}`)
<body>
<header id="summary">
  <p class="kicker">cellrig analysis</p>
  <h1>${page.name()}</h1>
  <p class="description">${Figures.count(page.samples().seen(), "row")} of a log. An analysis gives figures, and no verdict.</p>
</header>
<main>
@template.html.analysis(page.view(), "cellrig analyze --json")
@template.html.timeline(page.samples(), PlotData.of(page.samples()), page.name())
@if(!page.notes().isEmpty())
<section id="notes">
  <h2>Notes and assumptions</h2>
  <table class="dense pairs">
    @for(String note : page.sentences())
    <tr><td class="prose">${note}</td></tr>
    @endfor
  </table>
</section>
@endif
</main>
<footer>Written by cellrig. Positive current charges. Plots by uPlot, under the MIT licence.</footer>
<script>$unsafe{assets.script()}</script>
</body>
</html>
