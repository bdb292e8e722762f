@param HistoryPage page
@param Assets assets
<!DOCTYPE html>
<html lang="en">
@template.html.head(assets, @`History`)
<body>
<header>
  <p class="kicker">cellrig history</p>
  <h1>Figures over the nights</h1>
  <p class="description">Up to the last 30 nights of each series, against the usual tolerances. A dashed line is the accepted baseline.</p>
</header>
<main>
@for(HistoryPage.Series series : page.series())
<section>
  <h2 class="prose">${series.name()}</h2>
  <p>@template.html.badge(series.last().verdict()) <small>on ${series.last().started()}; ${Figures.count(series.runs(), "run")} in all</small></p>
  @if(!series.trends().isEmpty())
  @template.html.trends(series.trends())
  @endif
</section>
@endfor
</main>
<footer>Written by cellrig.</footer>
</body>
</html>
