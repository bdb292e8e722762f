@param FitPage page
@param Assets assets
<!DOCTYPE html>
<html lang="en">
@template.html.head(assets, @`Fit of ${page.device()}`)
<body>
<header>
  <p class="kicker">cellrig fit report</p>
  <h1>${page.device()}</h1>
  <p class="description"><strong>The model is supported over ${page.supported()}.</strong> The errors below are on the logs that it was fitted to; <code>cellrig replay</code> shows how it does on others.</p>
  @for(String note : page.notes())
  <p class="caution">${Figures.sentence(note)}</p>
  @endfor
</header>
<main>
<section>
  <h2>The model</h2>
  @template.html.plots(page.curves(), "charts")
</section>
@for(FitPage.Log log : page.logs())
<section>
  <h2>${log.name()}</h2>
  <p><strong>${log.error()}.</strong> It starts at ${log.start()}.</p>
  @for(String note : log.notes())
  <p class="remark">${Figures.sentence(note)}</p>
  @endfor
  @template.html.plots(log.plots(), "charts stacked")
</section>
@endfor
<section>
  <h2>The device file</h2>
  <pre class="scroll" tabindex="0"><code>${page.deviceFile()}</code></pre>
</section>
</main>
<footer>Written by cellrig. Long logs are drawn by their extremes in each short stretch. Plots by uPlot, under the MIT licence.</footer>
<script>$unsafe{assets.script()}</script>
</body>
</html>
