@param TestReport.Plotted plotted
<div class="together">
<h3>${plotted.title()}</h3>
<p class="caption">@for(int i = 0; i < plotted.runs().size(); i++)<span class="key" style="border-color: ${TimePlot.COLOURS.get(i)}">${plotted.runs().get(i).name()}, ${plotted.runs().get(i).sample()}</span> @endfor</p>
@for(TimePlot plot : plotted.plots())
<div class="plot">
  <div class="title">${plot.title()}</div>
  <svg xmlns="http://www.w3.org/2000/svg" width="${TimePlot.WIDTH}" height="${TimePlot.HEIGHT}" viewBox="0 0 ${TimePlot.WIDTH} ${TimePlot.HEIGHT}" role="img" aria-label="${plot.title()}">
    @for(TimePlot.Tick tick : plot.across())<path d="M${tick.at()} 0V${TimePlot.HEIGHT}" stroke="#e1e5ea" stroke-width="0.7"></path>@endfor
    @for(TimePlot.Tick tick : plot.up())<path d="M0 ${tick.at()}H${TimePlot.WIDTH}" stroke="#e1e5ea" stroke-width="0.7"></path>@endfor
    @for(int i = 0; i < plot.lines().size(); i++)<polyline points="${plot.lines().get(i)}" fill="none" stroke="${TimePlot.COLOURS.get(i)}" stroke-width="1" stroke-linejoin="round"></polyline>@endfor
    <rect width="${TimePlot.WIDTH}" height="${TimePlot.HEIGHT}" fill="none" stroke="#8a94a0"></rect>
  </svg>
  @for(TimePlot.Tick tick : plot.across())<div class="across" style="left: ${tick.at() - 30}px">${tick.label()}</div>@endfor
  @for(TimePlot.Tick tick : plot.up())<div class="up" style="top: ${tick.at() - 7}px">${tick.label()}</div>@endfor
</div>
@endfor
</div>
