@import dev.cellrig.reports.verdict.InjectedFault
@param Page page
!{var rows = FaultRow.of(page); int all = page.result().faults().size();}
@if(!rows.isEmpty())
<section id="faults">
  <h2>Faults and responses</h2>
  @for(FaultRow row : rows)
  <div class="fault">
    <p>
      <strong>${page.text(row.fault().name())}</strong>
      @if(row.fault().spells().isEmpty())
      <span class="missed">Never injected</span>
      @else
      <small>${page.text(row.what())}</small>
      <span>At @template.html.moment(page, row.fault().spells().get(0).fromSeconds()) ${row.lasted()}</span>
      @endif
    </p>
    @if(row.checks().isEmpty() && row.trips().isEmpty())
    <p class="remark">No check is timed from it, and nothing tripped while it was in force.</p>
    @else
    <table class="dense">
      <thead><tr><th>Outcome</th><th>Response</th><th class="figure">Measured</th><th class="figure">Required</th></tr></thead>
      <tbody>
      @for(CheckRow check : row.checks())
      <tr>
        <td class="judged">@template.html.badge(check.verdict())</td>
        <td class="prose">${page.text(check.check().name())} <small class="under">Check ${check.number()}</small></td>
        <td class="figure">@template.html.measured(check)</td>
        <td class="figure">${check.required()}</td>
      </tr>
      @endfor
      @for(InjectedFault.Reaction reaction : row.trips())
      !{boolean expected = page.result().incidents().isExpected(reaction.trip());}
      <tr>
        <td class="judged"><span class="badge ${expected ? "PASS" : "FAIL"}">${expected ? "EXPECTED" : "UNEXPECTED"}</span></td>
        <td class="prose">Trip ${page.text(reaction.trip().name())} <small class="under">${page.sentence(reaction.trip().message())}</small></td>
        <td class="figure">${Figures.response(reaction.seconds())} <small class="under">resolution ${Figures.response(reaction.resolutionSeconds())}</small></td>
        <td class="figure">${Figures.NONE}</td>
      </tr>
      @endfor
      @if(row.omitted() > 0)
      <tr class="gap"><td colspan="4">${Figures.count(row.omitted())} more; all are in <code>result.json</code></td></tr>
      @endif
      </tbody>
    </table>
    @endif
  </div>
  @endfor
  <p class="remark">
    Times here count from the fault’s start to the first sample that shows the response, which may have come sooner by up to the resolution. Of a fault that came several times, a check gives its worst. A trip is listed under every fault that was in force.
    @if(rows.size() < all)
    ${rows.size()} of ${all} faults are shown; all are in <code>result.json</code>.
    @endif
  </p>
</section>
@endif
