@param Page page
!{var rows = page.checks(); int all = page.result().checks().size();}
<section id="checks">
  <h2>Checks</h2>
  @if(rows.isEmpty())
  <p class="remark">The scenario has no checks.</p>
  @else
  <table>
    <thead><tr><th class="figure">No.</th><th>Verdict</th><th>Check</th><th class="figure">Measured</th><th class="figure">Required</th><th class="figure">Margin</th><th class="figure">At</th></tr></thead>
    <tbody>
    @for(CheckRow row : rows)
    <tr>
      <td class="figure index">${row.number()}</td>
      <td class="judged">@template.html.badge(row.verdict())</td>
      <td class="prose">
        <strong>${page.text(row.check().name())}</strong>
        <small><code>${page.text(row.check().statement())}</code> ${page.text(row.window())}</small>
        @if(!row.passed())
        <span class="message">${page.sentence(row.result().message())}</span>
        @endif
      </td>
      <td class="figure" data-label="Measured">${row.measured()}</td>
      <td class="figure" data-label="Required">${row.required()}</td>
      <td class="figure" data-label="Margin">${row.margin()}</td>
      <td class="figure" data-label="At">@template.html.moment(page, row.result().atSeconds())</td>
    </tr>
    @endfor
    </tbody>
  </table>
  <p class="remark">
    The worst verdicts come first. A margin is positive inside the limit. For a mean, RMS or percentile, the time is that of the sample that pushed it furthest towards failing.
    @if(rows.size() < all)
    ${rows.size()} of ${all} checks are shown; all are in <code>result.json</code>.
    @endif
  </p>
  @endif
</section>
