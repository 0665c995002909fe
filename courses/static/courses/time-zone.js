// Offer the browser's zone on a form that has not been filled in yet.
const select = document.querySelector("select[name=time_zone]");
const browserZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (!document.querySelector(".errorlist") && [...select.options].some((option) => option.value === browserZone)) {
  select.value = browserZone;
}
