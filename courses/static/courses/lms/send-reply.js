// Post the reply to the LMS as soon as the page loads.

document.getElementById("reply").submit();
