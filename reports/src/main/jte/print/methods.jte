@import dev.cellrig.reports.conformity.*
@import dev.cellrig.scenarios.units.Display
@param TestReport report
<h2>3. Methods</h2>
<table class="grid">
  <thead><tr><th style="width: 14%">For</th><th>Method and parameters</th></tr></thead>
  <tbody>
  @for(var method : report.methods())
  <tr><td>${TestReport.ids(method)}</td><td><b>${method.get(0).setup().scenario()}.</b> ${method.get(0).setup().description()}<br/><span class="quiet">${TestReport.parameters(method)}</span></td></tr>
  @endfor
  </tbody>
</table>

<h2>4. Runs and ambient conditions</h2>
@if(report.assessment.runs().isEmpty())
<p>No run was given.</p>
@else
<p>Every run that was given, whether or not it counts. Its own verdict is that of its scenario's checks, without guard bands.</p>
<table class="grid">
  <thead><tr><th style="width: 19%">Run</th><th style="width: 12%">Sample</th><th style="width: 10%">Bench</th><th style="width: 16%">Started (UTC)</th><th style="width: 15%">Duration</th><th style="width: 14%">Ambient</th><th style="width: 14%">Own verdict</th></tr></thead>
  <tbody>
  @for(Evidence run : report.assessment.runs())
  <tr><td>${run.name()}</td><td>${run.sample()}</td><td>${run.manifest().mode().name().toLowerCase(java.util.Locale.ROOT)}</td><td>${run.manifest().started().replace("T", " ").replaceFirst(":\\d\\dZ", "")}</td><td>${Display.duration(run.result().totals().seconds())}</td><td>${TestReport.ambient(run)}</td><td class="mark ${run.verdict().name()}">${run.verdict().name()}</td></tr>
  @endfor
  </tbody>
</table>
@endif

<h2>5. Instruments and calibration</h2>
!{var meters = MeterRow.of(report.assessment.runs());}
@if(meters.isEmpty())
<p>No instrument is recorded.</p>
@else
<table class="grid">
  <thead><tr><th style="width: 32%">Instrument</th><th style="width: 19%">Reads</th><th style="width: 10%">Range</th><th style="width: 12%">Accuracy</th><th style="width: 27%">Calibration at the test</th></tr></thead>
  <tbody>
  @for(MeterRow meter : meters)
  <tr><td>${meter.instrument()}</td><td>${meter.readings()}</td><td>${meter.range()}</td><td>${meter.accuracy()}</td><td><span class="${meter.state().barsPass() ? "mark FAIL" : meter.state() == Calibrations.State.MISSING ? "mark INCONCLUSIVE" : "plain"}">${TestReport.capital(meter.state().words())}</span> @if(!meter.certificate().isEmpty())<br/>${meter.certificate()}@endif</td></tr>
  @endfor
  </tbody>
</table>
@endif

<div class="together">
<h2>6. How uncertainty is evaluated</h2>
<p>Each record is judged again with each instrument's stated accuracy applied as an offset, as a gain and as scatter from row to row, and carried into power, charge, energy and state of charge. The accuracy bounds these three together, so the one with the largest effect is taken, with a rectangular distribution. A calibration's own uncertainty and a response time's resolution are added. The parts are combined as independent, as in the GUM (JCGM 100), and expanded with k = 2 for about 95 % confidence. A response time runs to the first row that shows it, and so is an upper bound.</p>
<p>Left out are: the clock; leads, contacts and the placing of probes; what an error does to the model's prediction, to the instant at which a step ended and to which pulses or cycles are counted; and the spread among items that were not tested.</p>
</div>
