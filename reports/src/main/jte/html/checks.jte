@param Page page
!{var rows = page.checks(); var folded = page.foldedChecks(); int shown = rows.size() + folded.size(); int all = page.result().checks().size();}
<section id="checks">
  <h2>Checks</h2>
  @if(rows.isEmpty())
  <p class="remark">The scenario has no checks.</p>
  @else
  @template.html.checkRows(page, rows)
  @if(!folded.isEmpty())
  <details id="folded">
    <summary>The same checks for the other modules (${folded.size()})</summary>
    @template.html.checkRows(page, folded)
  </details>
  @endif
  <p class="remark">
    The worst verdicts come first. A margin is positive inside the limit. For a mean, RMS or percentile, the time is that of the sample that pushed it furthest towards failing.
    @if(rows.stream().anyMatch(CheckRow::isResponse))
    A response is timed to the first sample that shows it, and may have come sooner by up to its resolution.
    @endif
    @if(shown < all)
    ${shown} of ${all} checks are shown; all are in <code>result.json</code>.
    @endif
  </p>
  @endif
</section>
