@import dev.cellrig.reports.history.Trend
@param java.util.List<Trend> trends
<div class="scroll" tabindex="0">
<table class="dense trends">
  <thead><tr><th>Figure</th><th class="figure">Now</th><th class="figure">Baseline</th><th>Last nights</th><th>State</th></tr></thead>
  <tbody>
  @for(Trend trend : trends)
  !{Sparkline line = Sparkline.of(trend);}
  <tr class="${trend.state()}">
    <td class="prose">${trend.figure().name()}</td>
    <td class="figure">${trend.figure().show(trend.figure().value())}</td>
    <td class="figure">${Double.isNaN(trend.baseline()) ? "–" : trend.figure().show(trend.baseline())}</td>
    <td><svg class="spark" width="${Sparkline.WIDTH}" height="${Sparkline.HEIGHT}" role="img" aria-label="${trend.values().size()} nights, from ${trend.figure().show(trend.values().get(0))}">@if(!line.baselineY().isEmpty())<line x1="0" x2="${Sparkline.WIDTH}" y1="${line.baselineY()}" y2="${line.baselineY()}"/>@endif<polyline points="${line.points()}"/><circle cx="${line.lastX()}" cy="${line.lastY()}" r="2.5"/></svg></td>
    <td class="prose">@if(trend.state() == Trend.State.STEADY)No alarm@else<strong>${trend.state() == Trend.State.DRIFTING ? "Drifting" : "Out of tolerance"}:</strong> ${trend.message()}@endif</td>
  </tr>
  @endfor
  </tbody>
</table>
</div>
