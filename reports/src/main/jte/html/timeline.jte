@param Samples samples
@param PlotData plots
@param String file
<section id="timeline">
  <h2>Over time</h2>
  @if(samples.seen() > 0)
  <noscript><p class="remark">The plots need JavaScript, but no network.</p></noscript>
  <div class="controls" hidden>
    <div role="group" aria-label="Time axis">
      <button type="button" data-move="whole">Whole run</button>
      <button type="button" data-move="in" aria-label="Zoom in" title="Zoom in">+</button>
      <button type="button" data-move="out" aria-label="Zoom out" title="Zoom out">−</button>
      <button type="button" data-move="earlier" aria-label="Earlier" title="Earlier">←</button>
      <button type="button" data-move="later" aria-label="Later" title="Later">→</button>
    </div>
    <div role="group" aria-label="Go to" id="marks"></div>
    <p id="cursor">Drag across a plot to zoom; double-click to reset.</p>
  </div>
  <div id="panels"></div>
  @if(samples.kept() < samples.seen())
  <p class="remark" id="thinned"><strong>Thinned:</strong> ${Figures.count(samples.kept())} of ${Figures.count(samples.seen(), "sample")} are drawn. Each signal keeps its minimum and maximum in every short stretch, so no peak is lost, but the lines between them are approximate. Every sample is in <code>${file}</code>.</p>
  @else
  <p class="remark">Every sample is drawn. A sample’s current is the one that flowed in the interval ending at it.</p>
  @endif
  <script type="application/json" id="record">$unsafe{ScriptJson.of(plots)}</script>
  @else
  <p class="remark">No samples were recorded.</p>
  @endif
</section>
