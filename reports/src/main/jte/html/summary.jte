@import dev.cellrig.reports.record.Manifest
@import dev.cellrig.reports.verdict.Names
@import dev.cellrig.reports.verdict.Verdict
@import dev.cellrig.scenarios.units.Dimension
@param Page page
!{Summary summary = page.summary(); Manifest manifest = page.manifest();}
<header id="summary">
  @if(page.result().ending().mayBeOn())
  <p id="not-off" role="alert"><strong>The bench was NOT confirmed off.</strong> Current may still be flowing. Switch it off by hand or with <code>cellrig safe</code>, and check it before you touch the device.</p>
  @endif
  <p class="kicker">cellrig test report</p>
  <h1>${page.brief(manifest.scenario())}</h1>
  <dl class="tested">
    @if(page.isCircuit())
    <div><dt>Circuit</dt><dd><span>${page.brief(manifest.device().name())}</span> <small>${page.brief(Names.some(manifest.roster().ids()))}</small></dd></div>
    @else
    <div><dt>Device</dt><dd><span>${page.brief(manifest.device().name())}</span> <small>${Figures.of(manifest.device().ratings().capacityCoulombs(), Dimension.CHARGE)} ${page.brief(manifest.device().chemistry())}</small></dd></div>
    @endif
    <div id="bench"><dt>${page.isReplay() ? "Source" : "Bench"}</dt><dd>${summary.bench()} <small>${summary.benchRemark()}</small></dd></div>
    <div><dt>Test time</dt><dd>${Figures.duration(page.result().ending().timeSeconds())} <small>${Figures.count(page.result().totals().samples(), "sample")}</small></dd></div>
    <div><dt>${page.isReplay() ? "Replayed" : "Started"}</dt><dd>${page.brief(summary.startDate())} <small>${summary.startTime()}</small></dd></div>
  </dl>
  @if(!manifest.abused().isEmpty())
  <p id="abuse"><strong>Abuse test</strong> The scenario’s abuse limits stood in for the safety limits of ${page.isCircuit() ? page.brief(Names.some(manifest.abused())) : "the device"}. The limits in this report are those, so a run inside them may still have done damage.</p>
  @endif
  @if(manifest.actual() != null)
  <p id="actual"><strong>Another device was held.</strong> The bench held <q>${page.brief(manifest.actual())}</q>, while the prediction and the limits are those of @if(page.isCircuit())the modules that the bench file names@else<q>${page.brief(manifest.device().name())}</q>@endif.</p>
  @endif
  <div class="outcome ${summary.verdict()}">
    <div class="headline">
      <div id="verdict">@template.html.badge(summary.verdict())</div>
      @if(page.result().ending().mayBeOn())
      <p><strong>The bench was not confirmed off.</strong> <span>${page.sentence(page.result().runMessage())} ${summary.tally()}</span></p>
      @elseif(page.result().runVerdict() == Verdict.PASS)
      <p><strong>${summary.tally()}</strong> <span>${page.sentence(page.result().runMessage())}</span></p>
      @else
      <p><strong>${page.sentence(page.result().runMessage())}</strong> <span>${summary.tally()}</span></p>
      @endif
    </div>
    @for(TripRow trip : page.trips().stream().filter(each -> !each.expected()).toList())
    @template.html.trip(page, trip)
    @endfor
    @for(CheckRow row : summary.findings())
    <div class="finding">
      <p><small>Check ${row.number()} · ${row.verdict()}</small> <strong>${page.brief(row.check().name())}</strong></p>
      <dl>
        @if(row.missedLimit())
        <div><dt>Measured</dt><dd>@template.html.measured(row)</dd></div>
        <div><dt>Required</dt><dd>${row.required()}</dd></div>
        <div><dt>Missed by</dt><dd class="missed">${row.missedBy()}</dd></div>
        @else
        <div class="why"><dt>Why</dt><dd>${Figures.sentence(page.brief(row.result().message()))}</dd></div>
        @endif
        @if(Double.isFinite(row.result().atSeconds()))
        <div class="when"><dt>At</dt><dd>@template.html.moment(page, row.result().atSeconds())</dd></div>
        @endif
      </dl>
    </div>
    @endfor
    @if(summary.furtherFindings() > 0)
    <p class="further"><a href="#checks">${Figures.count(summary.furtherFindings(), "more check")} did not pass.</a></p>
    @endif
    @for(TripRow trip : page.trips().stream().filter(TripRow::expected).toList())
    @template.html.trip(page, trip)
    @endfor
    @for(CheckRow row : summary.responses())
    <div class="finding held">
      <p><small>Check ${row.number()} · ${row.verdict()}</small> <strong>${page.brief(row.check().name())}</strong></p>
      <dl>
        <div><dt>Response</dt><dd>${row.measured()}</dd></div>
        <div><dt>Resolution</dt><dd>${row.resolution()}</dd></div>
        <div><dt>Required</dt><dd>${row.required()}</dd></div>
        <div class="when"><dt>At</dt><dd>@template.html.moment(page, row.result().atSeconds())</dd></div>
      </dl>
    </div>
    @endfor
  </div>
  @for(String caution : page.result().cautions())
  <p class="caution"><strong>Caution.</strong> ${page.sentence(caution)}</p>
  @endfor
  @if(!manifest.description().isBlank())
  <p class="description">${page.text(manifest.description())}</p>
  @endif
</header>
