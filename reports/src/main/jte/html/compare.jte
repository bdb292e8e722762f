@param ComparePage page
@param Assets assets
<!DOCTYPE html>
<html lang="en">
@template.html.head(assets, @`Two runs of ${page.a().manifest().scenario()}`)
<body>
<header>
  <p class="kicker">cellrig comparison</p>
  <h1>${page.a().manifest().scenario()}</h1>
  <dl class="tested two">
    @for(ComparePage.Side side : java.util.List.of(page.a(), page.b()))
    <div><dt>Run ${side == page.a() ? "A" : "B"}</dt><dd>@template.html.badge(side.card().verdict()) ${side.name()} <small>${side.manifest().device().name()}, ${side.card().started()}</small></dd></div>
    @endfor
  </dl>
</header>
<main>
@for(var table : java.util.List.of(java.util.Map.entry("Figures", page.figures()), java.util.Map.entry("What differs between the runs", page.differences())))
@if(!table.getValue().isEmpty())
<section>
  <h2>${table.getKey()}</h2>
  <table class="dense">
    <thead><tr><th></th><th class="figure">A</th><th class="figure">B</th><th class="figure">${table.getKey().equals("Figures") ? "Change" : ""}</th></tr></thead>
    @for(ComparePage.Row row : table.getValue())
    <tr><td class="prose">${row.name()}</td><td class="right prose">${row.a()}</td><td class="right prose">${row.b()}</td><td class="figure">${row.change()}</td></tr>
    @endfor
  </table>
</section>
@endif
@endfor
<section>
  <h2>Over time</h2>
  @template.html.plots(page.plots(), "charts stacked")
</section>
</main>
<footer>Written by cellrig. Each run is timed from its own start; a circuit is shown at its terminals. Plots by uPlot, under the MIT licence.</footer>
<script>$unsafe{assets.script()}</script>
</body>
</html>
