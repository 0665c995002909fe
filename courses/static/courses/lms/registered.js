// End LTI Dynamic Registration with the message on which the LMS closes the page.
(window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
