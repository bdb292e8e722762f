@param CheckRow row
${row.measured()}@if(!row.resolution().isEmpty()) <small class="under">resolution ${row.resolution()}</small>@endif
