@param Page page
@param TripRow trip
<div class="finding${trip.expected() ? " held" : ""}">
  <p><small>${page.brief(trip.kind())}</small> <strong>${page.sentence(trip.message())}</strong></p>
  <dl><div class="when"><dt>At</dt><dd>@template.html.moment(page, trip.seconds())</dd></div></dl>
</div>
