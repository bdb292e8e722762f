@param java.util.List<Plot> plots
@param String layout
<div class="${layout}">
  @for(Plot plot : plots)
  <figure class="chart"><script type="application/json">$unsafe{ScriptJson.of(ChartData.of(plot))}</script></figure>
  @endfor
</div>
